package org.kvant.live;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.kvant.program.Participant;
import org.kvant.program.Program;
import org.kvant.reward.Exact;

/**
 * A participant's date under a program with a quorum, at a moment. An instrument needs all its quanta.
 *
 * @param onCourse the instruments that are secured, or have time in hand in every quantum, as far as is known
 * @param byVolume those out of time that volume can still save
 */
public record QuorumStanding(
        Participant participant, Program program, int secured, int onCourse, int byVolume, int needed, State state) {
    public static List<QuorumStanding> of(List<UnitStanding> units) {
        return units.stream()
                .filter(unit -> unit.first().program().quorum() != null)
                .collect(Collectors.groupingBy(unit -> unit.participant().id(), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(QuorumStanding::ofParticipant)
                .toList();
    }

    private static QuorumStanding ofParticipant(List<UnitStanding> units) {
        Program program = units.get(0).first().program();
        int needed = Exact.atLeast(
                Objects.requireNonNull(program.quorum()).day(),
                program.instruments().size());
        Collection<List<UnitStanding>> instruments = units.stream()
                .collect(Collectors.groupingBy(unit -> unit.first().instrument()))
                .values();
        ToIntFunction<Predicate<UnitStanding>> count = holds -> (int) instruments.stream()
                .filter(quanta -> quanta.stream().allMatch(holds))
                .count();
        int secured = count.applyAsInt(unit -> unit.state() == State.SECURED);
        int onCourse = count.applyAsInt(unit -> unit.state() != State.LOST);
        int possible = count.applyAsInt(
                unit -> unit.state() != State.LOST || unit.volumeToGo().isPresent());
        int heard = count.applyAsInt(unit -> unit.state() != State.NO_DATA);
        int quoting = count.applyAsInt(
                unit -> Set.of(State.SECURED, State.QUOTING, State.UPCOMING).contains(unit.state()));
        State state;
        if (units.stream().allMatch(unit -> unit.state() == State.UPCOMING)) {
            state = State.UPCOMING;
        } else if (secured >= needed || possible < needed) {
            state = secured >= needed ? State.SECURED : State.LOST;
        } else if (quoting >= needed) {
            state = State.QUOTING;
        } else {
            state = heard < instruments.size() ? State.NO_DATA : State.NOT_QUOTING;
        }
        return new QuorumStanding(
                units.get(0).participant(), program, secured, onCourse, possible - onCourse, needed, state);
    }
}
