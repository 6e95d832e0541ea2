package org.kvant.web.desk;

import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kvant.export.Cell;
import org.kvant.export.ExportTable;
import org.kvant.market.Contract;
import org.kvant.market.MoscowTime;
import org.kvant.obligation.Obligation;
import org.kvant.obligation.SpreadLimit;
import org.kvant.obligation.Terms;
import org.kvant.replay.Cause;
import org.kvant.replay.Measurement;
import org.kvant.reward.MissCounter;
import org.kvant.reward.Outcome;
import org.kvant.reward.QuorumMonth;
import org.kvant.reward.Unit;
import org.kvant.service.desk.Mark;
import org.kvant.service.desk.UnitFigures;
import org.kvant.text.Message;

/** Compliance as tables to export. */
final class ComplianceTables {
    private record Item(Unit unit, Outcome outcome) {
        Obligation obligation() {
            return outcome.obligation();
        }

        Optional<Terms.Known> terms() {
            return obligation().known();
        }

        Cell seconds(Function<Measurement, Long> nanos) {
            Measurement measurement = outcome.measurement();
            return measurement == null || !UnitFigures.measured(outcome.status())
                    ? Cell.MISSING
                    : Cell.number(MoscowTime.seconds(nanos.apply(measurement)).stripTrailingZeros());
        }
    }

    private ComplianceTables() {}

    /** A row for each obligation, and so for each strike of a ladder. */
    static ExportTable obligations(List<Unit> units, LocalDate today) {
        List<Item> items = units.stream()
                .flatMap(unit -> unit.outcomes().stream().map(outcome -> new Item(unit, outcome)))
                .toList();
        ExportTable.Builder<Item> table = ExportTable.of(Tab.COMPLIANCE.label(), items)
                .column("desk.date", item -> Cell.date(item.unit().date()))
                .column("desk.instrument", item -> Cell.text(item.unit().instrument()))
                .column("desk.quantum", item -> Cell.number(item.unit().quantum()))
                .column("desk.expiry", item -> Cell.number(item.unit().expiry()))
                .column(
                        "desk.contract",
                        item -> Cell.text(
                                item.obligation().contract().map(Contract::code).orElse(null)))
                .column(
                        "desk.limit",
                        item -> item.terms().map(terms -> limit(terms.limit())).orElse(Cell.MISSING))
                .column(
                        "desk.min-size",
                        item -> item.terms()
                                .map(terms -> Cell.number(terms.minSize()))
                                .orElse(Cell.MISSING))
                .column("desk.required", item -> Cell.percent(UnitFigures.required(item.obligation())))
                .column("desk.presence", item -> Cell.percent(UnitFigures.presence(item.outcome())))
                .column(
                        "desk.result",
                        item -> Cell.text(Mark.of(item.unit(), today).label()))
                .column(
                        "desk.score",
                        item -> Cell.number(Optional.ofNullable(item.unit().score())
                                .map(score -> score.value()
                                        .setScale(8, RoundingMode.HALF_UP)
                                        .stripTrailingZeros())
                                .orElse(null)))
                .column(
                        Message.of("desk.in-seconds", Message.of("desk.presence")),
                        item -> item.seconds(Measurement::presentNanos));
        for (Cause cause : Cause.values()) {
            table.column(
                    Message.of("desk.in-seconds", cause.label()),
                    item -> item.seconds(measurement -> measurement.lost().nanos(cause)));
        }
        return table.build();
    }

    static ExportTable counters(List<MissCounter> counters) {
        return ExportTable.of(Message.of("desk.misses"), counters)
                .column("desk.instrument", counter -> Cell.text(counter.instrument()))
                .column("desk.quantum", counter -> Cell.number(counter.quantum()))
                .column("desk.expiry", counter -> count(counter.expiry()))
                .column("desk.misses", counter -> Cell.number(counter.used()))
                .column("desk.allowed", counter -> Cell.number(counter.allowed()))
                .column("desk.misses-left", counter -> Cell.number(counter.left()))
                .column("desk.dates-open", counter -> Cell.number(counter.datesOpen()))
                .build();
    }

    static ExportTable quorum(QuorumMonth quorum) {
        return ExportTable.of(
                        Message.of("desk.day-quorum"), List.copyOf(quorum.days().values()))
                .column("desk.date", day -> Cell.date(day.date()))
                .column(
                        "desk.met",
                        day -> UnitFigures.measured(day.status())
                                ? Cell.number(day.instrumentsMet().size())
                                : Cell.MISSING)
                .column("desk.total", day -> Cell.number(day.total()))
                .column("desk.required", day -> Cell.number(day.needed()))
                .column("desk.result", day -> Cell.text(day.status().label()))
                .build();
    }

    static Cell count(@Nullable Integer count) {
        return count == null ? Cell.MISSING : Cell.number(count);
    }

    private static Cell limit(SpreadLimit limit) {
        return limit instanceof SpreadLimit.OfQuote ofQuote
                ? Cell.percent(ofQuote.share())
                : Cell.number(limit.initial());
    }
}
