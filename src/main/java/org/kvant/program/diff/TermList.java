package org.kvant.program.diff;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kvant.text.Argument;
import org.kvant.text.Message;

/** Collects terms under their message keys, leaving out those without a value. */
final class TermList {
    private final List<Term> terms = new ArrayList<>();

    TermList add(String key, @Nullable Object value) {
        return add(Message.of("terms." + key), value);
    }

    TermList add(Message label, @Nullable Object value) {
        Argument argument = ValueTexts.of(value);
        if (argument != null) {
            terms.add(new Term(label, argument));
        }
        return this;
    }

    List<Term> list() {
        return List.copyOf(terms);
    }
}
