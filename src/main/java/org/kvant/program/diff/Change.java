package org.kvant.program.diff;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kvant.program.Participant;
import org.kvant.program.Scope;
import org.kvant.text.Argument;
import org.kvant.text.Message;

/**
 * One difference between two versions.
 *
 * @param term absent when the subject as a whole comes or goes
 * @param before absent when it was not there
 * @param added the terms of a subject that is new
 * @param reach the instruments and quanta that it bears on
 */
public record Change(
        Message subject,
        @Nullable Message term,
        @Nullable Argument before,
        @Nullable Argument after,
        List<Term> added,
        Scope reach) {
    static final Scope EVERYTHING = new Scope(List.of(), List.of(), List.of());

    /** A change for each term that differs. */
    static List<Change> between(Message subject, List<Term> before, List<Term> after, Scope reach) {
        if (before.isEmpty() != after.isEmpty()) {
            return List.of(new Change(subject, null, inline(before), inline(after), after, reach));
        }
        Map<Message, Argument> old = byLabel(before);
        Map<Message, Argument> fresh = byLabel(after);
        return Stream.concat(after.stream(), before.stream())
                .map(Term::label)
                .distinct()
                .filter(label -> !Objects.equals(old.get(label), fresh.get(label)))
                .map(label -> new Change(subject, label, old.get(label), fresh.get(label), List.of(), reach))
                .toList();
    }

    /** "MAGN, quantum 1: spread 0.5% → 0.4%". The terms of what is added are left out. */
    public Message sentence() {
        if (term == null) {
            return Message.of(after == null ? "terms.dropped" : "terms.added", subject);
        }
        return Message.of("terms.changed", subject, term, orNone(before), orNone(after));
    }

    public boolean concerns(Participant participant) {
        return (reach.instruments().isEmpty() || reach.instruments().stream().anyMatch(participant::quotes))
                && (reach.quanta().isEmpty() || reach.quanta().stream().anyMatch(participant::quotesIn));
    }

    Change about(Message otherSubject, Scope otherReach) {
        return new Change(otherSubject, term, before, after, added, otherReach);
    }

    /** The same change, whichever instruments it bears on. */
    Change forAnyInstrument() {
        return about(subject, new Scope(List.of(), reach.quanta(), List.of()));
    }

    private static Argument orNone(@Nullable Argument value) {
        return value == null ? Argument.of(Message.of("terms.none")) : value;
    }

    private static @Nullable Argument inline(List<Term> terms) {
        return terms.isEmpty() ? null : Argument.of(Term.inline(terms));
    }

    private static Map<Message, Argument> byLabel(List<Term> terms) {
        return terms.stream().collect(Collectors.toMap(Term::label, Term::value, (first, second) -> first));
    }
}
