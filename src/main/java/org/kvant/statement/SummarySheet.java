package org.kvant.statement;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kvant.export.Cell;
import org.kvant.export.ExportTable;
import org.kvant.market.MoscowTime;
import org.kvant.text.Bilingual;
import org.kvant.text.Language;
import org.kvant.text.Message;

/** The workbook's first sheet: the cover as rows of a label, an amount and a text, which may run long. */
final class SummarySheet {
    private final List<List<Cell>> rows = new ArrayList<>();

    private SummarySheet() {}

    static ExportTable of(StatementSummary summary) {
        SummarySheet sheet = new SummarySheet();
        sheet.addHeading(summary);
        sheet.addSums(summary);
        return new ExportTable(
                Message.of("statement.sheet-cover"),
                List.of(
                        summary.title(),
                        Message.of("statement.amount"),
                        Message.of("statement.subtitle", Wording.month(summary.month()))),
                sheet.rows);
    }

    private void addHeading(StatementSummary summary) {
        Wording.notices(summary).forEach(notice -> add(Message.of("statement.note"), notice, null));
        add(Message.of("statement.customer"), Message.of("statement.exchange"), null);
        add(Message.of("statement.contractor"), Message.of("statement.firm", summary.firmName(), summary.firm()), null);
        add(
                Message.of("statement.period"),
                Message.of(
                        "statement.sessions",
                        summary.period().first(),
                        summary.period().last()),
                null);
        add(Message.of("statement.made"), LocalDate.ofInstant(summary.madeAt(), MoscowTime.ZONE), null);
        rows.add(List.of());
    }

    private void addSums(StatementSummary summary) {
        for (StatementSummary.Service service : summary.services()) {
            add(service.participant(), Message.of("statement.service", service.program()), service.amount());
        }
        for (StatementSummary.Adjusted adjusted : summary.adjustments()) {
            add(
                    adjusted.participant(),
                    Message.of("statement.adjustment-for", adjusted.subject(), adjusted.reason()),
                    adjusted.amount());
        }
        BigDecimal total = summary.total();
        add(
                Message.of("statement.total"),
                new Bilingual(AmountInWords.of(total, Language.RU), AmountInWords.of(total, Language.EN)),
                total);
        if (!summary.corrects().isEmpty()) {
            StatementSummary.Earlier previous =
                    summary.corrects().get(summary.corrects().size() - 1);
            rows.add(List.of());
            add(Message.of("statement.previous-total", previous.number()), null, previous.total());
            add(Message.of("statement.change"), null, summary.change());
        }
    }

    private void add(Object label, @Nullable Object text, @Nullable BigDecimal amount) {
        rows.add(List.of(Cell.text(label), Cell.money(amount), Cell.text(text)));
    }
}
