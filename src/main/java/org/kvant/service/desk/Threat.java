package org.kvant.service.desk;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kvant.program.MissRule;
import org.kvant.reward.InstrumentMonth;
import org.kvant.reward.MissCounter;
import org.kvant.reward.ParticipantMonth;
import org.kvant.reward.QuorumMonth;
import org.kvant.reward.projection.Forecast;

/**
 * Instruments that are lost or at risk. The one rule for it, which every page that counts them goes by.
 *
 * @param counter the tightest of those that can void them; absent where the month's quorum is at stake
 * @param falling all the instruments that the loss takes
 * @param chance of the loss, from 0 to 1
 */
public record Threat(boolean lost, @Nullable MissCounter counter, List<String> falling, double chance) {
    private static final double WORRYING_CHANCE = 0.2;

    /** Instruments that fall together make one. With no forecast, only the count of misses tells. */
    public static List<Threat> of(ParticipantMonth month, @Nullable Forecast forecast) {
        ToDoubleFunction<String> chanceOf = code ->
                forecast == null ? 0 : forecast.instrument(code).orElseThrow().lossChance();
        List<Threat> threats = new ArrayList<>();
        QuorumMonth quorum = month.quorum();
        if (quorum != null) {
            ofQuorum(
                            quorum,
                            month.instruments().stream()
                                    .map(InstrumentMonth::code)
                                    .toList(),
                            chanceOf)
                    .ifPresent(threats::add);
        }
        Set<String> seen = new HashSet<>();
        for (InstrumentMonth instrument : month.instruments()) {
            MissRule rule = instrument.terms().misses();
            if (rule != null && !seen.contains(instrument.code())) {
                List<String> group = rule.groupOf(instrument.code()).stream()
                        .filter(code -> month.instrument(code).isPresent())
                        .toList();
                seen.addAll(group);
                ofGroup(month.countersOver(instrument), group, chanceOf.applyAsDouble(instrument.code()))
                        .ifPresent(threats::add);
            }
        }
        return threats;
    }

    /** Each once: one that is lost is no longer at risk. */
    public static List<String> instruments(List<Threat> threats, boolean lost) {
        Set<String> gone = threats.stream()
                .filter(Threat::lost)
                .flatMap(threat -> threat.falling().stream())
                .collect(Collectors.toSet());
        return threats.stream()
                .flatMap(threat -> threat.falling().stream())
                .distinct()
                .filter(code -> gone.contains(code) == lost)
                .toList();
    }

    private static Optional<Threat> ofQuorum(QuorumMonth quorum, List<String> all, ToDoubleFunction<String> chanceOf) {
        if (quorum.left() < 0) {
            return Optional.of(new Threat(true, null, all, 1));
        }
        double chance = all.stream().mapToDouble(chanceOf).min().orElse(0);
        boolean undecided = quorum.datesMet() < quorum.datesNeeded();
        boolean anyFailed =
                quorum.days().values().stream().anyMatch(day -> day.status().isMiss());
        return undecided && anyFailed && (quorum.left() <= 1 || chance >= WORRYING_CHANCE)
                ? Optional.of(new Threat(false, null, all, chance))
                : Optional.empty();
    }

    private static Optional<Threat> ofGroup(List<MissCounter> counters, List<String> group, double chance) {
        Predicate<MissCounter> worrying = counter -> counter.exceeded()
                || UnitFigures.nearlyOut(counter)
                || (chance >= WORRYING_CHANCE && counter.used() > 0 && counter.left() < counter.datesOpen());
        return UnitFigures.tightest(counters.stream().filter(worrying))
                .map(counter -> new Threat(counter.exceeded(), counter, group, counter.exceeded() ? 1 : chance));
    }
}
