package org.kvant.web.programs;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kvant.export.Cell;
import org.kvant.export.ExportTable;
import org.kvant.service.programs.Impact;
import org.kvant.service.programs.Impacts;
import org.kvant.text.Message;
import org.kvant.text.Refusal;
import org.kvant.web.Access;
import org.kvant.web.Choice;
import org.kvant.web.Export;
import org.kvant.web.Feature;
import org.kvant.web.Param;
import org.kvant.web.Rejection;
import org.kvant.web.Request;
import org.kvant.web.Routes;
import org.kvant.web.Urls;

/** The impact of a draft or a version: a fragment that asks for itself again until the replay is done. */
public record ImpactPages(Impacts impacts) implements Feature {
    /**
     * The choice of a month to replay.
     *
     * @param url of the fragment for the chosen month; empty when there is no month to choose
     */
    public record Chooser(List<Choice> months, String month, String url) {
        static Chooser of(Request request, List<YearMonth> months, String fragment) {
            if (months.isEmpty()) {
                return new Chooser(List.of(), "", "");
            }
            YearMonth month = request.query("month")
                    .optional(Param::asMonth)
                    .filter(months::contains)
                    .orElse(months.get(0));
            return new Chooser(
                    months.stream()
                            .sorted(Comparator.reverseOrder())
                            .map(each -> new Choice(
                                    each.toString(), request.page().formats().month(each)))
                            .toList(),
                    month.toString(),
                    Urls.with(fragment, "month", month));
        }
    }

    /** There is neither an impact nor a refusal while the replay runs. */
    public record View(@Nullable Impact impact, @Nullable Message refusal, boolean ofReading) {}

    private record Line(String firm, String instrument, Impact.Shift shift) {}

    @Override
    public void declare(Routes routes) {
        routes.get(
                "/admin/drafts/{id}/impact",
                Access.ADMIN,
                request -> answer(
                        request,
                        month -> impacts.ofDraft(
                                request.actor(),
                                request.id(),
                                request.query("revision").asInt(),
                                month)));
        routes.get(
                "/programs/{id}/versions/{number}/impact",
                Access.SIGNED_IN,
                request -> answer(
                        request,
                        month -> impacts.ofVersion(
                                request.actor(),
                                request.path("id").text(),
                                request.path("number").asInt(),
                                month)));
        routes.get(
                "/programs/{id}/versions/{number}/price",
                Access.SIGNED_IN,
                request -> answer(
                        request,
                        month -> impacts.ofReading(
                                request.actor(),
                                request.path("id").text(),
                                request.path("number").asInt(),
                                request.query("reading").required(),
                                month)));
    }

    private static void answer(Request request, Function<YearMonth, Optional<Impact>> ask) {
        YearMonth month = request.query("month").asMonth();
        if (Export.wanted(request)) {
            Impact impact = ask.apply(month).orElseThrow(() -> new Rejection(409, Message.of("impact.not-ready")));
            Export.send(request, "impact-" + month, table(impact));
            return;
        }
        boolean ofReading = request.query("reading").isPresent();
        try {
            request.render("programs/impact", new View(ask.apply(month).orElse(null), null, ofReading));
        } catch (Refusal refusal) {
            request.render("programs/impact", new View(null, refusal.message(), ofReading));
        }
    }

    private static ExportTable table(Impact impact) {
        List<Line> lines = new ArrayList<>();
        impact.firms()
                .forEach(firm -> firm.byInstrument()
                        .forEach((code, shift) -> lines.add(new Line(firm.firm().name(), code, shift))));
        ExportTable.Builder<Line> table = ExportTable.of(Message.of("impact.title"), lines)
                .text("impact.firm", line -> line.firm())
                .text("duties.instrument", line -> line.instrument());
        pair(table, Message.of("impact.misses"), figures -> Cell.number(figures.misses()));
        pair(table, Message.of("impact.lost"), figures -> Cell.number(figures.lost()));
        pair(table, Message.of("impact.unmeasurable"), figures -> Cell.number(figures.unmeasurable()));
        pair(table, Message.of("impact.pay"), figures -> Cell.money(figures.pay()));
        return table.money("impact.difference", line -> line.shift().gain()).build();
    }

    private static void pair(ExportTable.Builder<Line> table, Message heading, Function<Impact.Figures, Cell> cell) {
        table.column(
                        Message.of("impact.before", heading),
                        line -> cell.apply(line.shift().before()))
                .column(
                        Message.of("impact.after", heading),
                        line -> cell.apply(line.shift().after()));
    }
}
