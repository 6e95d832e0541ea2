package org.kvant.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.kvant.bundled.ProgramFiles;
import org.kvant.program.Program;
import org.kvant.program.ProgramVersion;
import org.kvant.program.yaml.ProgramFaults;
import org.kvant.reward.Trial;
import org.kvant.text.Formats;
import org.kvant.text.Language;
import org.kvant.text.Message;

/** What {@code evaluate} says of the program files that it is given, before it uses them. */
record ProgramReport(PrintWriter out, PrintWriter err) {
    private static final Formats FORMATS = Formats.of(Language.EN);

    /** Returns whether they can be used. If not, each of their faults has been given a line. */
    boolean print(Path folder) {
        try {
            ProgramFiles.in(folder).forEach(this::trial);
            return true;
        } catch (ProgramFaults faults) {
            ProgramFaults.in(faults).forEach(fault -> err.println(Main.printable(fault.message())));
            return false;
        } finally {
            out.flush();
        }
    }

    private void trial(ProgramVersion version) {
        Program program = version.program();
        String name = program.id() + (version.effectiveFrom() == null ? "" : " from " + version.effectiveFrom());
        if (program.payments().isEmpty()) {
            line(name + ": " + Message.of("program.no-payments"));
        } else {
            line(name + " would pay, in a model month:");
            for (Trial trial : Trial.all(program)) {
                line("  " + trial.conduct().label() + ": " + FORMATS.number(trial.total(), 2) + " RUB ("
                        + trial.pay().entrySet().stream()
                                .map(part -> part.getKey().code() + " " + FORMATS.number(part.getValue(), 2))
                                .collect(Collectors.joining(", "))
                        + ")");
            }
            Trial.notes(program).forEach(note -> line("  " + note));
            Trial.warning(program).ifPresent(warning -> line("Warning: " + name + ": " + warning));
        }
        line("");
    }

    private void line(String text) {
        out.println(Main.printable(text));
    }
}
