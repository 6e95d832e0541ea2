package org.kvant.program.diff;

import java.util.List;
import org.kvant.text.Argument;
import org.kvant.text.Message;

/** One named value of a program. Equal values are equal however the file spells them. */
public record Term(Message label, Argument value) {
    /** "spread: 0.4%; size: 50". */
    static Message inline(List<Term> terms) {
        return terms.stream()
                .map(term -> Message.of("terms.pair", term.label, term.value))
                .reduce((left, right) -> Message.of("terms.pairs", left, right))
                .orElseThrow();
    }
}
