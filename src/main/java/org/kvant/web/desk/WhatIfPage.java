package org.kvant.web.desk;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kvant.export.Cell;
import org.kvant.export.ExportTable;
import org.kvant.program.Instrument;
import org.kvant.replay.QuoteChange;
import org.kvant.reward.InstrumentMonth;
import org.kvant.service.FieldRefusal;
import org.kvant.service.desk.Desk;
import org.kvant.service.desk.Mark;
import org.kvant.service.desk.UnitFigures;
import org.kvant.service.desk.WhatIf;
import org.kvant.service.desk.WhatIfs;
import org.kvant.text.Message;
import org.kvant.web.Access;
import org.kvant.web.Export;
import org.kvant.web.Feature;
import org.kvant.web.Param;
import org.kvant.web.Request;
import org.kvant.web.Routes;

public record WhatIfPage(DeskRequests requests, WhatIfs whatIfs) implements Feature {
    /** The most ticks, and the most per cent. */
    public static final int MOST = 1_000;

    /** {@code result} is absent before a question is asked, and where no report can answer it. */
    public record View(
            List<Instrument> instruments,
            String instrument,
            QuoteChange change,
            @Nullable WhatIf result,
            List<WhatIfFigure> comparisons) {
        public boolean asked() {
            return !change.equals(QuoteChange.NONE);
        }
    }

    @Override
    public void declare(Routes routes) {
        routes.get(Tab.WHAT_IF.path(), Access.SIGNED_IN, requests.to(Tab.WHAT_IF, this::show));
    }

    private void show(Request request, Desk desk) {
        List<Instrument> instruments =
                desk.chosen().payees().stream().map(InstrumentMonth::instrument).toList();
        String instrument = desk.instrument(request.query("instrument")
                        .optional(Param::text)
                        .orElse(instruments.get(0).code()))
                .code();
        QuoteChange change = new QuoteChange(amount(request, "ticks"), amount(request, "percent"));
        WhatIf result = change.equals(QuoteChange.NONE)
                ? null
                : whatIfs.of(desk, instrument, change).orElse(null);
        List<WhatIfFigure> comparisons = result == null
                ? List.of()
                : WhatIfFigure.of(result, desk.header().running());
        if (result == null
                || !DeskView.exported(
                        request,
                        desk,
                        "what-if-" + instrument,
                        () -> Export.wanted(request, "changes")
                                ? changes(result, desk.header().today())
                                : summary(comparisons))) {
            DeskView.render(
                    request, "desk/whatIf", desk, new View(instruments, instrument, change, result, comparisons));
        }
    }

    private static int amount(Request request, String name) {
        int amount = request.query(name).optional(Param::asInt).orElse(0);
        if (amount < 0 || amount > MOST) {
            throw new FieldRefusal(name, Message.of("desk.out-of-range", MOST));
        }
        return amount;
    }

    private static ExportTable summary(List<WhatIfFigure> comparisons) {
        return ExportTable.of(Tab.WHAT_IF.label(), comparisons)
                .text("desk.measure", row -> row.label())
                .column("desk.actual", row -> row.cell(row.actual()))
                .column(Tab.WHAT_IF.label(), row -> row.cell(row.changed()))
                .column("desk.difference", row -> row.cell(row.difference()))
                .build();
    }

    private static ExportTable changes(WhatIf result, LocalDate today) {
        Message whatIf = Tab.WHAT_IF.label();
        return ExportTable.of(Message.of("desk.changes"), result.changes())
                .date("desk.date", row -> row.actual().date())
                .number("desk.quantum", row -> row.actual().quantum())
                .text("desk.contract", row -> row.actual().label())
                .percent("desk.required", row -> UnitFigures.required(row.actual()))
                .percent("desk.presence", row -> UnitFigures.presence(row.actual()))
                .text("desk.result", row -> Mark.of(row.actual(), today).label())
                .column(
                        Message.of("desk.of-side", Message.of("desk.presence"), whatIf),
                        row -> Cell.percent(UnitFigures.presence(row.changed())))
                .column(
                        Message.of("desk.of-side", Message.of("desk.result"), whatIf),
                        row -> Cell.text(Mark.of(row.changed(), today).label()))
                .build();
    }
}
