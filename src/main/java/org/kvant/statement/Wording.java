package org.kvant.statement;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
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

    /** The sessions that it covers, with the reason where the first lies in the month before. */
    public static Message period(StatementSummary.Period period) {
        Message sessions = Message.of("statement.sessions", period.first(), period.last());
        return period.first().isBefore(period.month().atDay(1))
                ? Message.of("statement.early-start", sessions, period.month().atDay(1), month(period.month()))
                : sessions;
    }

    public static Message customer(StatementSummary summary) {
        LegalDetails details = summary.stated().exchange();
        return details == null ? Message.of("statement.exchange") : details.text();
    }

    public static Message contractor(StatementSummary summary) {
        LegalDetails details = summary.stated().firm();
        return details == null ? Message.of("statement.firm", summary.firmName(), summary.firm()) : details.text();
    }

    public static Optional<Message> agreement(StatementSummary summary) {
        return Optional.ofNullable(summary.stated().firm())
                .map(LegalDetails::agreement)
                .map(LegalDetails.Agreement::text);
    }

    /** A line under the services; one that only says something has no amount. */
    public record Total(Message label, @Nullable BigDecimal amount, boolean payable) {}

    public static List<Total> totals(StatementSummary summary) {
        List<Total> totals = new ArrayList<>();
        Vat vat = summary.stated().vat();
        if (vat != null) {
            totals.add(new Total(
                    Message.of(
                            vat.treatment() == Vat.Treatment.ON_TOP ? "statement.subtotal-net" : "statement.subtotal"),
                    summary.total(),
                    false));
            totals.add(new Total(vat.text(), vat.treatment() == Vat.Treatment.EXEMPT ? null : summary.vat(), false));
        }
        totals.add(new Total(Message.of("statement.total"), summary.payable(), true));
        if (!summary.corrects().isEmpty()) {
            StatementSummary.Earlier previous =
                    summary.corrects().get(summary.corrects().size() - 1);
            totals.add(new Total(Message.of("statement.previous-total", previous.number()), previous.total(), false));
            totals.add(new Total(Message.of("statement.change"), summary.change(), false));
        }
        return totals;
    }

    /** What follows the sum in words. */
    public static Message vatClause(StatementSummary summary) {
        Vat vat = summary.stated().vat();
        if (vat == null) {
            return Message.of("statement.vat-unstated");
        }
        return vat.treatment() == Vat.Treatment.EXEMPT
                ? vat.text()
                : Message.of("statement.vat-within", vat.percent(), AmountInWords.of(vat.on(summary.total())));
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
