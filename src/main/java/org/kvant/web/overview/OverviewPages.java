package org.kvant.web.overview;

import java.time.Duration;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kvant.export.Cell;
import org.kvant.export.ExportTable;
import org.kvant.service.overview.MonthChoice;
import org.kvant.service.overview.Overview;
import org.kvant.service.overview.Overviews;
import org.kvant.service.overview.PendingTasks;
import org.kvant.store.SpacedList;
import org.kvant.store.access.Firm;
import org.kvant.text.Message;
import org.kvant.web.Access;
import org.kvant.web.Export;
import org.kvant.web.Feature;
import org.kvant.web.MenuItem;
import org.kvant.web.Page;
import org.kvant.web.Param;
import org.kvant.web.Request;
import org.kvant.web.Routes;
import org.kvant.web.Urls;

public record OverviewPages(MonthChoice choice, Overviews overviews, PendingTasks tasks) implements Feature {
    public static final String PATH = "/admin/overview";
    private static final Duration FIRST_PATIENCE = Duration.ofMillis(700);
    /** For the page's own requests for the projections that it still lacks. */
    private static final Duration LATER_PATIENCE = Duration.ofSeconds(10);

    private static final Duration EXPORT_PATIENCE = Duration.ofHours(1);

    public record View(MonthChoice.Chosen chosen, Overview overview, PendingTasks.Waiting waiting) {}

    @Override
    public List<MenuItem> menu() {
        return List.of(MenuItem.admin(10, PATH, Message.of("overview.title"))
                .covering(
                        RankingPages.PATH,
                        DifferencePages.PATH,
                        "/admin/jobs",
                        "/month",
                        "/compliance",
                        "/obligation",
                        "/reward",
                        "/projection",
                        "/ranking",
                        "/what-if"));
    }

    @Override
    public void declare(Routes routes) {
        routes.get(PATH, Access.ADMIN, this::show);
    }

    /** A page of the firm's desk. */
    public static String desk(String path, Firm firm, @Nullable YearMonth month) {
        return Urls.with(Urls.with(path, "firm", firm.id()), "month", month);
    }

    static MonthChoice.Chosen month(Request request, MonthChoice choice) {
        return choice.of(request.actor(), request.query("month").orNull(Param::asMonth));
    }

    private void show(Request request) {
        MonthChoice.Chosen chosen = month(request, choice);
        if (!Export.wanted(request)) {
            Overview overview =
                    overviews.of(request.actor(), chosen.month(), request.isHtmx() ? LATER_PATIENCE : FIRST_PATIENCE);
            request.render("overview/overview", new View(chosen, overview, tasks.of(request.actor())));
            return;
        }
        Overview overview = overviews.of(request.actor(), chosen.month(), EXPORT_PATIENCE);
        if (Export.wanted(request, "programs")) {
            Export.send(request, "cost-" + chosen.month(), programs(overview));
        } else {
            Export.send(request, "firms-" + chosen.month(), firms(overview, request.page()));
        }
    }

    private static ExportTable programs(Overview overview) {
        return withMoney(
                ExportTable.of(Message.of("overview.cost"), overview.programs())
                        .text("enrolment.program", line -> line.name())
                        .number("enrolment.participants", line -> line.participants()),
                Overview.ProgramLine::money);
    }

    private static ExportTable firms(Overview overview, Page page) {
        Function<List<Message>, Cell> listed =
                subjects -> Cell.text(subjects.stream().map(page::t).collect(Collectors.joining(", ")));
        return withMoney(
                ExportTable.of(Message.of("overview.firms"), overview.firms())
                        .text("enrolment.firm", line -> line.firm().name())
                        .number("enrolment.participants", line -> line.participants())
                        .date("overview.reported-through", line -> line.reportedThrough())
                        .text("overview.unreported", line -> SpacedList.join(line.unreported()))
                        .column("overview.at-risk", line -> listed.apply(line.atRisk()))
                        .column("overview.lost", line -> listed.apply(line.lost())),
                Overview.FirmLine::money);
    }

    private static <T> ExportTable withMoney(ExportTable.Builder<T> table, Function<T, Overview.Money> money) {
        return table.money("overview.earned", line -> money.apply(line).earned())
                .money("overview.adjustments", line -> money.apply(line).adjustments())
                .money("overview.payable", line -> money.apply(line).payable())
                .money("overview.projected", line -> money.apply(line).projected())
                .text(
                        "overview.all-measurable",
                        line -> Message.of(money.apply(line).complete() ? "portal.yes" : "portal.no"))
                .build();
    }
}
