package org.kvant.program.yaml;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** Every fault of one or more program files. Its place and reason are the first's. */
public final class ProgramFaults extends Refusal {
    private static final int MOST_IN_A_SENTENCE = 20;

    private final transient List<Refusal> faults;

    public ProgramFaults(List<Refusal> faults) {
        super(faults.get(0).place(), faults.get(0).reason());
        this.faults = List.copyOf(faults);
    }

    /** Its faults one by one; any other refusal is one fault. */
    public static List<Refusal> in(@Nullable Refusal refusal) {
        return refusal instanceof ProgramFaults many
                ? many.faults
                : Stream.ofNullable(refusal).toList();
    }

    @Override
    public Message message() {
        Message first = faults.stream()
                .limit(MOST_IN_A_SENTENCE)
                .map(Refusal::message)
                .reduce((some, next) -> Message.of("terms.pairs", some, next))
                .orElseThrow();
        return faults.size() > MOST_IN_A_SENTENCE
                ? Message.of("program.more-faults", first, faults.size() - MOST_IN_A_SENTENCE)
                : first;
    }
}
