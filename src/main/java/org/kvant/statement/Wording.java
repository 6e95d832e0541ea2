package org.kvant.statement;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.kvant.market.MoscowTime;
import org.kvant.text.Bilingual;
import org.kvant.text.Formats;
import org.kvant.text.Language;
import org.kvant.text.Message;

/** Texts that statements share with the pages about them. */
public final class Wording {
    private Wording() {}

    /** A message fixed in both languages, so that a stored statement outlives its key. */
    public static Bilingual fixed(Message message) {
        return new Bilingual(message.in(Language.RU), message.in(Language.EN));
    }

    /** As it stands within a sentence. */
    public static Bilingual month(YearMonth month) {
        return new Bilingual(
                Formats.of(Language.RU).month(month).toLowerCase(Language.RU.locale()),
                Formats.of(Language.EN).month(month));
    }

    /** What a reader must know before relying on the total. */
    public static List<Message> notices(StatementSummary summary) {
        List<Message> notices = new ArrayList<>();
        if (summary.draft()) {
            notices.add(Message.of("statement.draft-notice"));
        }
        if (summary.period().asOf() != null) {
            notices.add(Message.of("statement.running-notice", summary.period().asOf()));
        }
        if (!summary.complete()) {
            notices.add(Message.of("statement.incomplete-notice"));
        }
        if (!summary.corrects().isEmpty()) {
            StatementSummary.Earlier first = summary.corrects().get(0);
            notices.add(Message.of(
                    "statement.corrects-notice", first.number(), LocalDate.ofInstant(first.madeAt(), MoscowTime.ZONE)));
        }
        return notices;
    }
}
