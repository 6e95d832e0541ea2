package org.kvant.service.today;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kvant.live.QuorumStanding;
import org.kvant.live.State;
import org.kvant.live.UnitStanding;
import org.kvant.market.MoscowTime;
import org.kvant.program.Hours;
import org.kvant.service.Actor;
import org.kvant.service.access.Firms;
import org.kvant.service.exchange.Exchanges;
import org.kvant.store.access.Firm;

/** Builds the Today page. */
public record Boards(LiveDays live, Stakes stakes, HeldStreams held, Firms firms, Exchanges exchanges) {
    private record Quantum(String program, int number, Hours hours) {}

    public Board of(Actor actor, String firmId) {
        Firm firm = firms.get(actor, firmId);
        Snapshot snapshot = Objects.requireNonNull(live.recent(List.of(firmId)).get(firmId));
        List<UnitStanding> units = UnitStanding.of(snapshot.standings());
        Stakes.OfDate prices = stakes.on(MoscowTime.date(snapshot.momentNanos()));
        List<UnitStanding> running =
                units.stream().filter(UnitStanding::isRunning).toList();
        Map<String, Long> labels =
                running.stream().collect(Collectors.groupingBy(UnitStanding::label, Collectors.counting()));
        return new Board(
                firm,
                snapshot.momentNanos(),
                snapshot.problem(),
                running.stream()
                        .map(unit -> new Board.Tile(unit, prices.of(unit), labels.getOrDefault(unit.label(), 0L) > 1))
                        .sorted(Board.Tile.MOST_URGENT)
                        .toList(),
                QuorumStanding.of(units).stream()
                        .map(quorum -> new Board.Quorum(quorum, prices.of(quorum)))
                        .toList(),
                periods(units),
                held.ofToday().stream()
                        .filter(stream -> stream.row().firm().equals(firmId))
                        .toList());
    }

    /** Those with an obligation today, the ones in trouble first. */
    public List<Board.Line> lines(Actor actor) {
        actor.requireAdmin();
        Map<String, Snapshot> snapshots = live.recent(exchanges.current().firms());
        Stakes.OfDate prices = stakes.on(MoscowTime.date(held.nowNanos()));
        List<Board.Source> open =
                held.ofToday().stream().filter(Board.Source::isOpen).toList();
        return firms.list(actor).stream()
                .flatMap(firm -> Stream.ofNullable(snapshots.get(firm.id()))
                        .filter(snapshot -> !snapshot.standings().isEmpty())
                        .map(snapshot -> line(firm, UnitStanding.of(snapshot.standings()), prices, open)))
                .sorted(Comparator.comparing((Board.Line line) -> line.count(State.NOT_QUOTING) == 0)
                        .thenComparing(line -> line.streams().stream().noneMatch(Board.Source::silent))
                        .thenComparing(line -> line.missed() == 0))
                .toList();
    }

    private static Board.Line line(Firm firm, List<UnitStanding> units, Stakes.OfDate prices, List<Board.Source> open) {
        List<UnitStanding> running =
                units.stream().filter(UnitStanding::isRunning).toList();
        return new Board.Line(
                firm,
                running,
                units.stream().filter(unit -> unit.state() == State.LOST).count(),
                running.stream()
                        .filter(unit -> unit.state() == State.QUOTING || unit.state() == State.NOT_QUOTING)
                        .min(Comparator.comparingLong(UnitStanding::slackNanos))
                        .orElse(null),
                // Instruments that fall together each show the whole sum, so the sums cannot be added.
                running.stream()
                        .filter(unit -> unit.state() == State.NOT_QUOTING)
                        .map(unit -> prices.of(unit).roubles())
                        .reduce(BigDecimal.ZERO, BigDecimal::max),
                open.stream()
                        .filter(stream -> stream.row().firm().equals(firm.id()))
                        .toList());
    }

    private static List<Board.Period> periods(List<UnitStanding> units) {
        Map<Quantum, List<UnitStanding>> grouped = new LinkedHashMap<>();
        units.stream()
                .filter(unit -> !unit.isRunning())
                .forEach(unit -> grouped.computeIfAbsent(
                                new Quantum(
                                        unit.first().program().id(),
                                        unit.first().quantum(),
                                        unit.first().hours()),
                                key -> new ArrayList<>())
                        .add(unit));
        return grouped.entrySet().stream()
                .map(entry -> new Board.Period(
                        entry.getValue().get(0).first().program().name(),
                        entry.getKey().number(),
                        entry.getKey().hours(),
                        entry.getValue()))
                .sorted(Comparator.comparing(period -> period.hours().start()))
                .toList();
    }
}
