package org.kvant.service.programs;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kvant.program.Program;
import org.kvant.program.ProgramVersion;
import org.kvant.program.edit.ProgramText;
import org.kvant.program.yaml.ProgramFaults;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** A draft's text as a program, or else its faults. */
public record Parsed(
        @Nullable ProgramVersion version, @Nullable Refusal fault) {
    static Parsed of(String yaml, String program) {
        try {
            return new Parsed(ProgramText.read(yaml, program), null);
        } catch (Refusal fault) {
            return new Parsed(null, fault);
        }
    }

    public Optional<Program> program() {
        return Optional.ofNullable(version).map(ProgramVersion::program);
    }

    /** By line. */
    public List<Refusal> faults() {
        return ProgramFaults.in(fault);
    }

    /** Counted from 1, and separated by spaces. A fault of the text as a whole has none. */
    public String faultLines() {
        return faults().stream()
                .map(Refusal::place)
                .filter(place -> place != null && place.line() > 0)
                .map(place -> Long.toString(Objects.requireNonNull(place).line()))
                .distinct()
                .collect(Collectors.joining(" "));
    }

    ProgramVersion valid() {
        if (version == null) {
            throw new Refusal(
                    Message.of("drafts.has-fault", Objects.requireNonNull(fault).message()));
        }
        return version;
    }
}
