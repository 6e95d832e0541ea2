package org.kvant.statement;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kvant.export.Cell;
import org.kvant.export.ExportTable;
import org.kvant.market.MoscowTime;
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
        add(Message.of("statement.customer"), Wording.customer(summary), null);
        add(Message.of("statement.contractor"), Wording.contractor(summary), null);
        Wording.agreement(summary).ifPresent(agreement -> add(Message.of("statement.basis"), agreement, null));
        add(Message.of("statement.period"), Wording.period(summary.period()), null);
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
        for (Wording.Total total : Wording.totals(summary)) {
            add(total.label(), total.payable() ? AmountInWords.of(summary.payable()) : null, total.amount());
        }
        if (summary.stated().vat() == null) {
            add(Message.of("statement.note"), Wording.vatClause(summary), null);
        }
    }

    private void add(Object label, @Nullable Object text, @Nullable BigDecimal amount) {
        rows.add(List.of(Cell.text(label), Cell.money(amount), Cell.text(text)));
    }
}
