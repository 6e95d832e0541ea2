package org.kvant.service.programs;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kvant.program.Program;
import org.kvant.program.ProgramVersion;
import org.kvant.program.edit.ProgramText;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Refusal;

/** A draft's text as a program, or else its first fault. */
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

    /** Counted from 1; 0 without a fault, or for one of the text as a whole. */
    public long faultLine() {
        Place place = fault == null ? null : fault.place();
        return place == null ? 0 : place.line();
    }

    ProgramVersion valid() {
        if (version == null) {
            throw new Refusal(
                    Message.of("drafts.has-fault", Objects.requireNonNull(fault).message()));
        }
        return version;
    }
}
