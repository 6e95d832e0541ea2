package org.kvant.web.desk;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kvant.export.ExportTable;
import org.kvant.program.Instrument;
import org.kvant.reward.InstrumentMonth;
import org.kvant.reward.MissCounter;
import org.kvant.reward.QuorumMonth;
import org.kvant.reward.Unit;
import org.kvant.service.NotFound;
import org.kvant.service.desk.Desk;
import org.kvant.service.desk.HeatMap;
import org.kvant.service.desk.HeatMaps;
import org.kvant.service.desk.Mark;
import org.kvant.service.desk.Projections;
import org.kvant.service.desk.UnitFigures;
import org.kvant.text.Message;
import org.kvant.web.Access;
import org.kvant.web.Export;
import org.kvant.web.Feature;
import org.kvant.web.Param;
import org.kvant.web.Request;
import org.kvant.web.Routes;

public record CompliancePage(DeskRequests requests, HeatMaps heatMaps, Projections projections) implements Feature {
    public enum Filter {
        ALL,
        MISSES,
        RISK;

        public String code() {
            return name().toLowerCase(Locale.ROOT);
        }

        boolean passes(HeatMap.Line line, List<String> threatened) {
            return switch (this) {
                case ALL -> true;
                case MISSES -> line.misses() > 0;
                case RISK -> threatened.contains(line.instrument().code());
            };
        }
    }

    /** {@code lines} are those of {@code map} that the search and the filter leave. */
    public record View(
            List<HeatMap> maps,
            HeatMap map,
            List<HeatMap.Line> lines,
            String search,
            Filter filter,
            @Nullable QuorumMonth quorum) {
        public List<HeatMap.Ladder> ladders() {
            return map.ladders().stream()
                    .filter(ladder -> lines.stream()
                            .anyMatch(line -> line.instrument().equals(ladder.instrument())
                                    && Objects.equals(line.expiry(), ladder.expiry())))
                    .toList();
        }

        /** The latest date that reports have decided. */
        public Optional<QuorumMonth.Day> latestDay() {
            return Stream.ofNullable(quorum)
                    .flatMap(month -> month.days().descendingMap().values().stream())
                    .filter(day -> UnitFigures.measured(day.status()))
                    .findFirst();
        }
    }

    /** {@code units} are the latest first. */
    public record OfInstrument(
            InstrumentMonth instrument,
            List<Unit> units,
            Projections.Prospect prospect,
            @Nullable Message whyLost) {
        /** A unit for each missed date, in order. */
        public List<Unit> missed(MissCounter counter) {
            return counter.missed().stream()
                    .flatMap(date -> units.stream()
                            .filter(unit -> unit.date().equals(date)
                                    && counter.counts(unit)
                                    && unit.status().isMiss())
                            .limit(1))
                    .toList();
        }
    }

    @Override
    public void declare(Routes routes) {
        routes.get(Tab.COMPLIANCE.path(), Access.SIGNED_IN, requests.to(Tab.COMPLIANCE, (request, desk) -> {
            if (request.query("instrument").isPresent()) {
                instrument(request, desk);
            } else {
                heatMap(request, desk);
            }
        }));
    }

    private void heatMap(Request request, Desk desk) {
        List<HeatMap> maps = heatMaps.of(desk);
        HeatMap map = request.query("quantum")
                .optional(Param::asInt)
                .map(quantum -> maps.stream()
                        .filter(each -> each.quantum() == quantum)
                        .findFirst()
                        .orElseThrow(NotFound::new))
                .orElse(maps.get(0));
        Filter filter = request.query("show")
                .optional(show -> show.asEnum(Filter.class))
                .orElse(Filter.ALL);
        List<String> words = request.query("q").words();
        List<String> threatened = filter == Filter.RISK ? desk.threatened() : List.of();
        List<HeatMap.Line> lines = map.lines().stream()
                .filter(line -> filter.passes(line, threatened) && matches(line.instrument(), words))
                .toList();
        QuorumMonth quorum = desk.chosen().quorum();
        if (!DeskView.exported(
                request,
                desk,
                "compliance",
                () -> quorum != null && Export.wanted(request, "quorum")
                        ? ComplianceTables.quorum(quorum)
                        : table(
                                request,
                                desk,
                                lines.stream()
                                        .map(line -> desk.instrument(
                                                line.instrument().code()))
                                        .distinct()
                                        .toList(),
                                map.quantum()))) {
            DeskView.render(
                    request,
                    "desk/compliance",
                    desk,
                    new View(maps, map, lines, request.query("q").text(), filter, quorum));
        }
    }

    private void instrument(Request request, Desk desk) {
        InstrumentMonth instrument = desk.instrument(request.query("instrument").text());
        if (!DeskView.exported(
                request, desk, instrument.code(), () -> table(request, desk, List.of(instrument), null))) {
            List<Unit> units = instrument.units().stream()
                    .filter(unit -> Mark.of(unit, desk.header().today()) != Mark.UPCOMING)
                    .sorted(Comparator.comparing(Unit::date)
                            .reversed()
                            .thenComparingInt(Unit::quantum)
                            .thenComparingInt(Unit::expiry))
                    .toList();
            DeskView.render(
                    request,
                    "desk/instrument",
                    desk,
                    new OfInstrument(
                            instrument,
                            units,
                            projections.prospect(desk, instrument),
                            desk.chosen().whyLost(instrument).orElse(null)));
        }
    }

    private static ExportTable table(
            Request request, Desk desk, List<InstrumentMonth> instruments, @Nullable Integer quantum) {
        if (Export.wanted(request, "misses")) {
            return ComplianceTables.counters(instruments.stream()
                    .flatMap(instrument -> instrument.counters().stream())
                    .toList());
        }
        return ComplianceTables.obligations(
                instruments.stream()
                        .flatMap(instrument -> instrument.units().stream())
                        .filter(unit -> quantum == null || unit.quantum() == quantum)
                        .toList(),
                desk.header().today());
    }

    /** Any of the words will do, so that a list of codes finds them all. */
    private static boolean matches(Instrument instrument, List<String> words) {
        if (words.isEmpty()) {
            return true;
        }
        String names = String.join(
                        " ",
                        instrument.code(),
                        instrument.name().en(),
                        instrument.name().ru())
                .toLowerCase(Locale.ROOT);
        return words.stream().anyMatch(word -> names.contains(word.toLowerCase(Locale.ROOT)));
    }
}
