package org.kvant.web.desk;

import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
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
                .date("desk.date", item -> item.unit().date())
                .text("desk.instrument", item -> item.unit().instrument())
                .number("desk.quantum", item -> item.unit().quantum())
                .number("desk.expiry", item -> item.unit().expiry())
                .text(
                        "desk.contract",
                        item -> item.obligation().contract().map(Contract::code).orElse(null))
                .column(
                        "desk.limit",
                        item -> item.terms().map(terms -> limit(terms.limit())).orElse(Cell.MISSING))
                .number(
                        "desk.min-size",
                        item -> item.terms().map(Terms.Known::minSize).orElse(null))
                .percent("desk.required", item -> UnitFigures.required(item.obligation()))
                .percent("desk.presence", item -> UnitFigures.presence(item.outcome()))
                .text("desk.result", item -> Mark.of(item.unit(), today).label())
                .number(
                        "desk.score",
                        item -> Optional.ofNullable(item.unit().score())
                                .map(score -> score.value()
                                        .setScale(8, RoundingMode.HALF_UP)
                                        .stripTrailingZeros())
                                .orElse(null))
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
                .text("desk.instrument", counter -> counter.instrument())
                .number("desk.quantum", counter -> counter.quantum())
                .number("desk.expiry", counter -> counter.expiry())
                .number("desk.misses", counter -> counter.used())
                .number("desk.allowed", counter -> counter.allowed())
                .number("desk.misses-left", counter -> counter.left())
                .number("desk.dates-open", counter -> counter.datesOpen())
                .build();
    }

    static ExportTable quorum(QuorumMonth quorum) {
        return ExportTable.of(
                        Message.of("desk.day-quorum"), List.copyOf(quorum.days().values()))
                .date("desk.date", day -> day.date())
                .column(
                        "desk.met",
                        day -> UnitFigures.measured(day.status())
                                ? Cell.number(day.instrumentsMet().size())
                                : Cell.MISSING)
                .number("desk.total", day -> day.total())
                .number("desk.required", day -> day.needed())
                .text("desk.result", day -> day.status().label())
                .build();
    }

    private static Cell limit(SpreadLimit limit) {
        return limit instanceof SpreadLimit.OfQuote ofQuote
                ? Cell.percent(ofQuote.share())
                : Cell.number(limit.initial());
    }
}
