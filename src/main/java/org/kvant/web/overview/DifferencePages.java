package org.kvant.web.overview;

import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.kvant.export.Cell;
import org.kvant.export.ExportTable;
import org.kvant.obligation.Obligation;
import org.kvant.service.access.Firms;
import org.kvant.service.overview.Differences;
import org.kvant.service.overview.MonthChoice;
import org.kvant.service.overview.Reconciliation;
import org.kvant.store.access.Firm;
import org.kvant.text.Message;
import org.kvant.web.Access;
import org.kvant.web.Export;
import org.kvant.web.Feature;
import org.kvant.web.MenuItem;
import org.kvant.web.Page;
import org.kvant.web.Pager;
import org.kvant.web.Request;
import org.kvant.web.Routes;
import org.kvant.web.Urls;

/** For a firm its own differences; for an admin those of one firm or of all. */
public record DifferencePages(Firms firms, MonthChoice choice, Differences differences) implements Feature {
    public static final String PATH = "/differences";
    private static final int PAGE_SIZE = 100;

    /** Either the obligations or the trades are shown, and the pager is of that list. */
    public record View(
            MonthChoice.Chosen chosen,
            List<Firm> firms,
            String firm,
            Reconciliation found,
            boolean trades,
            Pager pager) {}

    private record Reported(Reconciliation.Mismatch trade, Reconciliation.TradeSide side) {}

    @Override
    public List<MenuItem> menu() {
        return List.of(MenuItem.firm(55, PATH, Message.of("overview.differences")));
    }

    @Override
    public void declare(Routes routes) {
        routes.get(PATH, Access.SIGNED_IN, this::show);
    }

    public static String obligationUrl(Reconciliation.Divergence divergence) {
        Obligation obligation = divergence.obligation();
        String url = OverviewPages.desk("/obligation", divergence.firm(), null);
        url = Urls.with(Urls.with(url, "participant", divergence.participant()), "date", obligation.date());
        url = Urls.with(Urls.with(url, "instrument", obligation.instrument()), "quantum", obligation.quantum());
        return Urls.with(url, "expiry", obligation.row().expiry());
    }

    private void show(Request request) {
        MonthChoice.Chosen chosen = OverviewPages.month(request, choice);
        String firm = request.query("firm").text();
        boolean trades = request.actor().isAdmin() && request.query("of").text().equals("trades");
        Reconciliation found = differences.of(request.actor(), chosen.month(), firm);
        if (Export.wanted(request)) {
            Export.send(
                    request,
                    "differences-" + chosen.month(),
                    trades ? trades(found, request.page()) : obligations(found));
        } else {
            Pager pager = Pager.of(
                    request,
                    PAGE_SIZE,
                    trades ? found.mismatches().size() : found.divergences().size());
            request.render(
                    "overview/differences", new View(chosen, firms.list(request.actor()), firm, found, trades, pager));
        }
    }

    private static ExportTable obligations(Reconciliation found) {
        ExportTable.Builder<Reconciliation.Divergence> table = ExportTable.of(
                        Message.of("overview.differences"), found.divergences())
                .text("enrolment.firm", row -> row.firm().name())
                .text("enrolment.participant", row -> row.participant())
                .date("reference.date", row -> row.obligation().date())
                .text("reference.contract", row -> row.contract())
                .number("overview.quantum", row -> row.obligation().quantum());
        both(table, "overview.presence", figures -> Cell.number(figures.presenceSeconds()));
        both(table, "overview.met", figures -> Cell.text(Message.of(figures.met() ? "portal.yes" : "portal.no")));
        both(table, "overview.active-fees", figures -> Cell.money(figures.activeFees()));
        both(table, "overview.passive-fees", figures -> Cell.money(figures.passiveFees()));
        return table.build();
    }

    private static void both(
            ExportTable.Builder<Reconciliation.Divergence> table,
            String heading,
            Function<Reconciliation.Figures, Cell> cell) {
        table.column(
                        Message.of("reference.named", Message.of(heading), Message.of("overview.by-firm")),
                        row -> cell.apply(row.own()))
                .column(
                        Message.of("reference.named", Message.of(heading), Message.of("overview.by-exchange")),
                        row -> cell.apply(row.exchange()));
    }

    private static ExportTable trades(Reconciliation found, Page page) {
        List<Reported> rows = found.mismatches().stream()
                .flatMap(trade -> trade.sides().stream().map(side -> new Reported(trade, side)))
                .toList();
        return ExportTable.of(Message.of("overview.trades"), rows)
                .date("reference.date", row -> row.trade().date())
                .text("reference.contract", row -> row.trade().contract())
                .text("overview.trade-number", row -> row.trade().tradeId())
                .text("overview.disagree-on", row -> differing(row.trade(), page))
                .text("enrolment.firm", row -> row.side().firm().name())
                .text("overview.side", row -> row.side().direction())
                .column(
                        Reconciliation.Field.TIME.label(),
                        row -> Cell.text(DateTimeFormatter.ISO_LOCAL_TIME.format(
                                row.side().time())))
                .column(
                        Reconciliation.Field.PRICE.label(),
                        row -> Cell.number(row.side().price()))
                .column(
                        Reconciliation.Field.QUANTITY.label(),
                        row -> Cell.number(row.side().quantity()))
                .text("overview.source", row -> row.side().source())
                .build();
    }

    public static String differing(Reconciliation.Mismatch trade, Page page) {
        return trade.differing().stream().map(field -> page.t(field.label())).collect(Collectors.joining(", "));
    }
}
