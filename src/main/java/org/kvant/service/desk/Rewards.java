package org.kvant.service.desk;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kvant.program.Component;
import org.kvant.reward.InstrumentMonth;
import org.kvant.reward.ParticipantMonth;
import org.kvant.reward.RewardLine;
import org.kvant.reward.Shortfall;
import org.kvant.service.NotFound;
import org.kvant.store.monthend.Adjustment;
import org.kvant.store.monthend.AdjustmentStore;
import org.kvant.text.Message;

public final class Rewards {
    private final AdjustmentStore adjustments;
    private final MonthCache<String, List<RewardSheet.Part>> parts = new MonthCache<>(Desks.FIRMS_KEPT);
    private final MonthCache<String, List<Shortfall>> shortfalls = new MonthCache<>(Desks.FIRMS_KEPT);

    public Rewards(AdjustmentStore adjustments) {
        this.adjustments = adjustments;
    }

    public RewardSheet sheet(Desk desk) {
        return new RewardSheet(
                parts.get(
                        desk.view(),
                        desk.firm(),
                        () -> desk.own().stream()
                                .map(month -> part(desk, month))
                                .toList()),
                adjustments(desk));
    }

    /** Never cached: one can be added without the month's view changing. */
    public List<Adjustment> adjustments(Desk desk) {
        return adjustments.of(desk.header().month(), desk.firm());
    }

    /** A line of the chosen participant, with its explanation. */
    public RewardLine explain(Desk desk, String instrument, Component component) {
        return desk.result().lines(desk.chosen(), desk.instrument(instrument)).stream()
                .filter(line -> line.component() == component)
                .findFirst()
                .orElseThrow(NotFound::new);
    }

    /** What the chosen participant left on the table, costliest first. */
    public List<Shortfall> shortfalls(Desk desk) {
        return shortfalls(desk, desk.chosen());
    }

    List<Shortfall> shortfalls(Desk desk, ParticipantMonth month) {
        return shortfalls.get(desk.view(), month.id(), () -> Shortfall.of(desk.result(), month));
    }

    /** The same money by cause, costliest first. */
    public static List<Shortfall.Part> byCause(List<Shortfall> shortfalls) {
        Map<Message, BigDecimal> sums = new LinkedHashMap<>();
        shortfalls.forEach(shortfall ->
                shortfall.parts().forEach(part -> sums.merge(part.cause(), part.amount(), BigDecimal::add)));
        return sums.entrySet().stream()
                .map(sum -> new Shortfall.Part(sum.getKey(), sum.getValue()))
                .sorted(Comparator.comparing(Shortfall.Part::amount).reversed())
                .toList();
    }

    private static RewardSheet.Part part(Desk desk, ParticipantMonth month) {
        List<RewardSheet.Line> lines = new ArrayList<>();
        for (InstrumentMonth instrument : month.payees()) {
            for (RewardLine line : desk.result().lines(month, instrument)) {
                lines.add(new RewardSheet.Line(
                        instrument.instrument(),
                        line.component(),
                        line.amount(),
                        line.complete(),
                        month.notRendered(instrument).isPresent(),
                        line.component() == Component.PRIZE
                                ? desk.result().prizesHeld(month, line.instrument(), true)
                                : BigDecimal.ZERO));
            }
        }
        return new RewardSheet.Part(
                desk.header().participantLabel(month.id()),
                month.units().anyMatch(UnitFigures::measured),
                List.copyOf(lines));
    }
}
