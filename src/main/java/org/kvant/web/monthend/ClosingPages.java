package org.kvant.web.monthend;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kvant.export.Cell;
import org.kvant.export.ExportTable;
import org.kvant.service.monthend.closing.Check;
import org.kvant.service.monthend.closing.Closing;
import org.kvant.service.monthend.closing.ClosingSheets;
import org.kvant.service.monthend.closing.Register;
import org.kvant.statement.StatementSummary;
import org.kvant.text.Message;
import org.kvant.web.Access;
import org.kvant.web.Export;
import org.kvant.web.Feature;
import org.kvant.web.MenuItem;
import org.kvant.web.Request;
import org.kvant.web.Routes;
import org.kvant.web.trust.DoubtPages;

public record ClosingPages(Register register, ClosingSheets sheets, Closing closing) implements Feature {
    public record ListView(List<Register.Summary> months) {}

    private record Share(StatementSummary summary, String participant, Object what, BigDecimal amount) {}

    @Override
    public List<MenuItem> menu() {
        return List.of(MenuItem.admin(20, "/admin/months", Message.of("closing.title")));
    }

    @Override
    public void declare(Routes routes) {
        routes.get("/admin/months", Access.ADMIN, this::list);
        routes.get("/admin/months/{month}", Access.ADMIN, this::show);
        routes.form("/admin/months/{month}/close", Access.ADMIN, this::close, this::show);
    }

    /** Where what a check has found can be looked into. */
    public static @Nullable String remedy(Check check, YearMonth month) {
        return switch (check.topic()) {
            case SESSIONS -> null;
            case MEASURABLE -> "/admin/reference";
            case JOBS, STOPPED_JOBS -> "/admin/jobs";
            case REPORTS, TRADE_REPORTS -> "/admin/overview?month=" + month;
            case DISPUTES -> "/disputes";
            case MISMATCHES -> "/differences?of=trades&month=" + month;
            case DOUBTS -> "#doubts";
            case UNCONFIRMED -> "#whose-word";
        };
    }

    private void list(Request request) {
        List<Register.Summary> months = register.months(request.actor());
        if (Export.wanted(request)) {
            Export.send(
                    request,
                    "months",
                    ExportTable.of(Message.of("closing.title"), months)
                            .column(
                                    "statement.month",
                                    row -> Cell.text(row.month().toString()))
                            .column(
                                    "statement.state",
                                    row -> Cell.text(row.stage().label()))
                            .column(
                                    "closing.closed",
                                    row -> Cell.moment(
                                            row.close() == null
                                                    ? null
                                                    : row.close().closedAt()))
                            .column("closing.firms-reported", row -> Cell.number(row.firmsReported()))
                            .column("closing.open-disputes", row -> Cell.number(row.openDisputes()))
                            .column("statement.total", row -> Cell.money(row.payout()))
                            .build());
        } else {
            request.render("monthend/months", new ListView(months));
        }
    }

    private void show(Request request) {
        YearMonth month = request.path("month").asMonth();
        ClosingSheets.Sheet sheet = sheets.of(request.actor(), month);
        String name = month + (sheet.summary().close() == null ? "-draft" : "");
        if (Export.wanted(request, "participants")) {
            Export.send(request, "payout-lines-" + name, shares(sheet.payouts()));
        } else if (Export.wanted(request, "doubts") && sheet.review() != null) {
            Export.send(request, "doubts-" + name, DoubtPages.table(sheet.review(), request.page()));
        } else if (Export.wanted(request, "word") && sheet.review() != null) {
            Export.send(request, "whose-word-" + name, DoubtPages.backings(sheet.review()));
        } else if (Export.wanted(request)) {
            Export.send(request, "payout-register-" + name, payouts(sheet.payouts()));
        } else {
            request.render("monthend/month", sheet);
        }
    }

    private void close(Request request) {
        YearMonth month = request.path("month").asMonth();
        Closing.Closed closed = closing.close(request.actor(), month);
        request.flash(Message.of("closing.done", closed.statements().size()));
        request.redirect("/admin/months/" + month);
    }

    private static ExportTable payouts(List<StatementSummary> payouts) {
        return register(payouts, summary -> summary)
                .column("statement.calculated", summary -> Cell.money(summary.calculated()))
                .column("statement.adjustments", summary -> Cell.money(summary.adjusted()))
                .column("statement.total", summary -> Cell.money(summary.total()))
                .column(
                        "statement.change",
                        summary -> Cell.money(summary.corrects().isEmpty() ? null : summary.change()))
                .build();
    }

    private static ExportTable shares(List<StatementSummary> payouts) {
        List<Share> shares = new ArrayList<>();
        for (StatementSummary summary : payouts) {
            summary.services()
                    .forEach(service ->
                            shares.add(new Share(summary, service.participant(), service.program(), service.amount())));
            summary.adjustments()
                    .forEach(adjusted -> shares.add(new Share(
                            summary,
                            adjusted.participant(),
                            Message.of("statement.adjustment-for", adjusted.subject(), adjusted.reason()),
                            adjusted.amount())));
        }
        return register(shares, Share::summary)
                .column("statement.participant", share -> Cell.text(share.participant()))
                .column("statement.service-name", share -> Cell.text(share.what()))
                .column("statement.amount", share -> Cell.money(share.amount()))
                .build();
    }

    private static <T> ExportTable.Builder<T> register(List<T> rows, Function<T, StatementSummary> summaryOf) {
        return ExportTable.of(Message.of("closing.register"), rows)
                .column(
                        "statement.month",
                        row -> Cell.text(summaryOf.apply(row).month().toString()))
                .column("closing.firm-id", row -> Cell.text(summaryOf.apply(row).firm()))
                .column("closing.firm", row -> Cell.text(summaryOf.apply(row).firmName()))
                .column(
                        "statement.number",
                        row -> Cell.text(Objects.<Object>requireNonNullElse(
                                summaryOf.apply(row).number(), Message.of("statement.state-draft"))));
    }
}
