package org.kvant.web.desk;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.kvant.export.Cell;
import org.kvant.export.ExportTable;
import org.kvant.replay.Cause;
import org.kvant.reward.Exact;
import org.kvant.reward.projection.Forecast;
import org.kvant.service.desk.Concern;
import org.kvant.service.desk.Desk;
import org.kvant.service.desk.MonthSummaries;
import org.kvant.service.desk.MonthSummary;
import org.kvant.service.desk.ParticipantLabel;
import org.kvant.service.desk.Rewards;
import org.kvant.service.desk.UnitFigures;
import org.kvant.store.monthend.Adjustment;
import org.kvant.text.Message;
import org.kvant.web.Access;
import org.kvant.web.Feature;
import org.kvant.web.MenuItem;
import org.kvant.web.Request;
import org.kvant.web.Routes;

public record MonthPage(DeskRequests requests, MonthSummaries summaries, Rewards rewards) implements Feature {
    private static final int ROWS = 6;

    /** The total holds the adjustments. */
    public record View(MonthSummary summary, BigDecimal adjusted, Forecast.Range total, boolean allConcerns) {
        /** The gravest, and with them the first few losses, however cheap. */
        public List<Concern> concerns() {
            List<Concern> all = summary.concerns();
            return allConcerns
                    ? all
                    : Stream.concat(
                                    first(all).stream(),
                                    first(all.stream().filter(Concern::lost).toList()).stream())
                            .distinct()
                            .toList();
        }

        public boolean expectsLessThanEarned() {
            return summary.programs().stream()
                    .anyMatch(line ->
                            line.reward().expected().compareTo(line.reward().earned()) < 0);
        }
    }

    /** The rows of a list that the page shows; an export has them all. */
    public static <T> List<T> first(List<T> rows) {
        return rows.subList(0, Math.min(ROWS, rows.size()));
    }

    @Override
    public List<MenuItem> menu() {
        return List.of(MenuItem.firm(10, Tab.MONTH.path(), Message.of("desk.menu"))
                .covering(Stream.concat(Stream.of(Tab.values()).map(Tab::path), Stream.of("/obligation"))
                        .toArray(String[]::new)));
    }

    @Override
    public void declare(Routes routes) {
        routes.get(Tab.MONTH.path(), Access.SIGNED_IN, requests.to(Tab.MONTH, this::show));
    }

    private void show(Request request, Desk desk) {
        MonthSummary summary = summaries.of(desk);
        BigDecimal adjusted = Exact.sum(rewards.adjustments(desk), Adjustment::amount);
        Forecast.Range adjustments = new Forecast.Range(adjusted, adjusted, adjusted, adjusted);
        if (!DeskView.exported(
                request, desk, "month", () -> switch (request.query("table").text()) {
                    case "attention" -> concerns(summary);
                    case "places" -> RankingPage.rankings(summary.places());
                    case "misses" -> misses(summary);
                    default -> programs(summary, adjustments);
                })) {
            DeskView.render(
                    request,
                    "desk/month",
                    desk,
                    new View(
                            summary,
                            adjusted,
                            summary.total().plus(adjustments),
                            request.query("attention").isPresent()));
        }
    }

    private static ExportTable programs(MonthSummary summary, Forecast.Range adjustments) {
        List<MonthSummary.ProgramLine> lines = new ArrayList<>(summary.programs());
        if (adjustments.earned().signum() != 0) {
            lines.add(new MonthSummary.ProgramLine(
                    new ParticipantLabel("", Message.of("desk.adjustments")),
                    adjustments,
                    0,
                    0,
                    List.of(),
                    true,
                    true));
        }
        return ExportTable.of(Message.of("desk.by-program"), lines)
                .text("desk.program", line -> line.participantLabel().name())
                .text("desk.participant", line -> line.participantLabel().id())
                .column("desk.met", line -> line.known() == 0 ? Cell.MISSING : Cell.number(line.met()))
                .column("desk.decided", line -> line.known() == 0 ? Cell.MISSING : Cell.number(line.known()))
                .money("desk.earned", line -> line.reported() ? line.reward().earned() : null)
                .money("desk.expected", line -> line.reward().expected())
                .money("desk.low", line -> line.reward().low())
                .money("desk.high", line -> line.reward().high())
                .build();
    }

    private static ExportTable concerns(MonthSummary summary) {
        return ExportTable.of(Message.of("desk.attention"), summary.concerns())
                .text("desk.participant", concern -> concern.participant())
                .text("desk.what", concern -> concern.text())
                .text("desk.also-fall", concern -> String.join(" ", concern.alsoFall()))
                .column(
                        "desk.loss-chance",
                        concern -> concern.chance() == null
                                ? Cell.MISSING
                                : Cell.percent(BigDecimal.valueOf(concern.chance())))
                .money("desk.at-stake", concern -> concern.amount())
                .money("desk.expected-loss", Concern::expectedLoss)
                .build();
    }

    private static ExportTable misses(MonthSummary summary) {
        return ExportTable.of(Message.of("desk.latest-misses"), summary.misses())
                .text("desk.participant", miss -> miss.participant())
                .date("desk.date", miss -> miss.unit().date())
                .number("desk.quantum", miss -> miss.unit().quantum())
                .text("desk.contract", miss -> miss.unit().label())
                .percent("desk.required", miss -> miss.required())
                .percent("desk.presence", miss -> miss.presence())
                .text(
                        "desk.main-cause",
                        miss -> UnitFigures.mainCause(miss.unit())
                                .map(Cause::label)
                                .orElse(null))
                .build();
    }
}
