package org.kvant.web.monthend;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kvant.export.Cell;
import org.kvant.export.ExportTable;
import org.kvant.service.approval.Approvals;
import org.kvant.service.monthend.adjustment.Adjustments;
import org.kvant.service.monthend.closing.Check;
import org.kvant.service.monthend.closing.Closing;
import org.kvant.service.monthend.closing.ClosingSheets;
import org.kvant.service.monthend.closing.Register;
import org.kvant.service.monthend.statement.Settlement;
import org.kvant.statement.LegalDetails;
import org.kvant.statement.StatementSummary;
import org.kvant.statement.Vat;
import org.kvant.text.Message;
import org.kvant.web.Access;
import org.kvant.web.Export;
import org.kvant.web.Feature;
import org.kvant.web.MenuItem;
import org.kvant.web.Request;
import org.kvant.web.Routes;
import org.kvant.web.trust.DoubtPages;

public record ClosingPages(Register register, ClosingSheets sheets, Closing closing) implements Feature {
    private record Share(StatementSummary summary, String participant, Object what, BigDecimal amount) {}

    @Override
    public List<MenuItem> menu() {
        return List.of(MenuItem.admin(20, "/admin/months", Message.of("closing.title"))
                .covering(Approvals.PATH, BillingPages.PATH, "/statements"));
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
            case PROVISIONAL -> "/admin/reference/calendar?year=" + month.getYear();
            case MEASURABLE -> "/admin/reference?month=" + month;
            case ADJUSTMENTS -> Adjustments.url(month);
            case BILLING -> BillingPages.PATH;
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
                            .text("statement.month", row -> row.month().toString())
                            .text("statement.state", row -> row.stage().label())
                            .column(
                                    "closing.closed",
                                    row -> Cell.moment(
                                            row.close() == null
                                                    ? null
                                                    : row.close().closedAt()))
                            .number("closing.firms-reported", row -> row.firmsReported())
                            .number("closing.open-disputes", row -> row.openDisputes())
                            .money("statement.total", row -> row.payout())
                            .money("billing.due", row -> row.due())
                            .build());
        } else {
            request.render("monthend/months", months);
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
            Export.send(request, "payout-register-" + name, payouts(sheet));
        } else {
            request.render("monthend/month", sheet);
        }
    }

    private void close(Request request) {
        YearMonth month = request.path("month").asMonth();
        Closing.Closed closed = closing.close(request.actor(), month);
        request.done(Message.of("closing.done", closed.statements().size()), "/admin/months/" + month);
    }

    private static ExportTable payouts(ClosingSheets.Sheet sheet) {
        ExportTable.Builder<StatementSummary> table = register(sheet.payouts(), summary -> summary)
                .money("statement.calculated", StatementSummary::calculated)
                .money("statement.adjustments", StatementSummary::adjusted)
                .money("statement.total", StatementSummary::payable)
                .money("statement.change", summary -> summary.corrects().isEmpty() ? null : summary.change())
                .money("billing.vat", StatementSummary::vat)
                .text(
                        "billing.vat-terms",
                        summary -> Optional.ofNullable(summary.stated().vat())
                                .map(Vat::text)
                                .orElse(null));
        DetailColumns.addTo(table, summary -> summary.stated().firm());
        return table.text(
                        "billing.payer",
                        summary -> Optional.ofNullable(summary.stated().exchange())
                                .map(LegalDetails::text)
                                .orElse(null))
                .text(
                        "billing.payment-state",
                        summary -> sheet.settlement(summary)
                                .map(each -> each.state().label())
                                .orElse(null))
                .money(
                        "billing.paid",
                        summary ->
                                sheet.settlement(summary).map(Settlement::paid).orElse(null))
                .money(
                        "billing.due",
                        summary ->
                                sheet.settlement(summary).map(Settlement::due).orElse(null))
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
            Vat vat = summary.stated().vat();
            if (vat != null && vat.treatment() == Vat.Treatment.ON_TOP) {
                shares.add(new Share(summary, "", vat.text(), vat.on(summary.total())));
            }
        }
        return register(shares, Share::summary)
                .text("statement.participant", share -> share.participant())
                .text("statement.service-name", share -> share.what())
                .money("statement.amount", share -> share.amount())
                .build();
    }

    private static <T> ExportTable.Builder<T> register(List<T> rows, Function<T, StatementSummary> summaryOf) {
        return ExportTable.of(Message.of("closing.register"), rows)
                .text("statement.month", row -> summaryOf.apply(row).month().toString())
                .text("closing.firm-id", row -> summaryOf.apply(row).firm())
                .text("closing.firm", row -> summaryOf.apply(row).firmName())
                .text(
                        "statement.number",
                        row -> Objects.<Object>requireNonNullElse(
                                summaryOf.apply(row).number(), Message.of("statement.state-draft")));
    }
}
