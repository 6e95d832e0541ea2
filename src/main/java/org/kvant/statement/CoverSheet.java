package org.kvant.statement;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kvant.export.Cell;
import org.kvant.export.Table;
import org.kvant.market.MoscowTime;
import org.kvant.text.Bilingual;
import org.kvant.text.Language;
import org.kvant.text.Message;

/** The workbook's first sheet: the cover as rows of a label, an amount and a text, which may run long. */
final class CoverSheet {
    private final List<List<Cell>> rows = new ArrayList<>();

    private CoverSheet() {}

    static Table of(Cover cover) {
        CoverSheet sheet = new CoverSheet();
        sheet.addHeading(cover);
        sheet.addSums(cover);
        return new Table(
                Message.of("statement.sheet-cover"),
                List.of(
                        cover.title(),
                        Message.of("statement.amount"),
                        Message.of("statement.subtitle", Wording.month(cover.month()))),
                sheet.rows);
    }

    private void addHeading(Cover cover) {
        Wording.notices(cover).forEach(notice -> add(Message.of("statement.note"), notice, null));
        add(Message.of("statement.customer"), Message.of("statement.exchange"), null);
        add(Message.of("statement.contractor"), Message.of("statement.firm", cover.firmName(), cover.firm()), null);
        add(
                Message.of("statement.period"),
                Message.of(
                        "statement.sessions",
                        cover.period().first(),
                        cover.period().last()),
                null);
        add(Message.of("statement.made"), LocalDate.ofInstant(cover.madeAt(), MoscowTime.ZONE), null);
        rows.add(List.of());
    }

    private void addSums(Cover cover) {
        for (Cover.Service service : cover.services()) {
            add(service.participant(), Message.of("statement.service", service.program()), service.amount());
        }
        for (Cover.Adjusted adjusted : cover.adjustments()) {
            add(
                    adjusted.participant(),
                    Message.of("statement.adjustment-for", adjusted.subject(), adjusted.reason()),
                    adjusted.amount());
        }
        BigDecimal total = cover.total();
        add(
                Message.of("statement.total"),
                new Bilingual(AmountInWords.of(total, Language.RU), AmountInWords.of(total, Language.EN)),
                total);
        if (!cover.corrects().isEmpty()) {
            Cover.Earlier previous = cover.corrects().get(cover.corrects().size() - 1);
            rows.add(List.of());
            add(Message.of("statement.previous-total", previous.number()), null, previous.total());
            add(Message.of("statement.change"), null, cover.change());
        }
    }

    private void add(Object label, @Nullable Object text, @Nullable BigDecimal amount) {
        rows.add(List.of(Cell.text(label), Cell.money(amount), Cell.text(text)));
    }
}
