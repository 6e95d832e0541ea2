package org.kvant.cli;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.kvant.text.Refusal;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

@Command(
        name = "kvant",
        description = "Compliance, ranking and reward for Moscow Exchange market makers.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {"0:done", "1:input refused, or an obligation not measurable", "2:wrong usage"})
public final class Main {
    static final int REFUSED = 1;

    private static final List<Class<?>> COMMANDS = List.of(
            DemoCommand.class,
            EvaluateCommand.class,
            FollowCommand.class,
            ImportCommand.class,
            VerifyCommand.class,
            ServeCommand.class,
            TokenCommand.class,
            ResetCommand.class,
            BackupCommand.class,
            RestoreCommand.class);

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "Kvant "
                        + Objects.requireNonNullElse(
                                Main.class.getPackage().getImplementationVersion(), "(development)")
            };
        }
    }

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(run(
                new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                arguments));
    }

    public static int run(PrintWriter out, PrintWriter err, String... arguments) {

        List<Class<?>> named = COMMANDS.stream()
                .filter(command -> arguments.length > 0
                        && command.getAnnotation(Command.class).name().equals(arguments[0]))
                .toList();
        CommandLine line = new CommandLine(new Main());
        (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
        int status = line.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler(Main::explain)
                .execute(arguments);
        out.flush();
        err.flush();
        return status;
    }

    /** A file's text could otherwise move the cursor or forge a line. */
    static String printable(Object text) {
        return text.toString().replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
    }

    private static int explain(Exception failure, CommandLine line, CommandLine.ParseResult parsed) throws Exception {
        if (failure instanceof Refusal refusal) {
            line.getErr().println(printable(refusal.message()));
        } else if (failure instanceof UncheckedIOException io) {
            line.getErr().println("A file could not be read or written: " + printable(Objects.toString(io.getCause())));
        } else {
            throw failure;
        }
        return REFUSED;
    }
}
