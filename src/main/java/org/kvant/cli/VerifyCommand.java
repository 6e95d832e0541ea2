package org.kvant.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Clock;
import java.time.YearMonth;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.kvant.app.Application;
import org.kvant.service.Actor;
import org.kvant.service.Settings;
import org.kvant.service.monthend.verify.Finding;
import org.kvant.store.DataFolder;
import org.kvant.text.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "verify",
        description =
                "Checks the stored files' hashes, and recalculates closed months from them. The portal may be running.",
        sortOptions = false)
public final class VerifyCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private DataOption data;

    @Option(names = "--month", paramLabel = "YYYY-MM", description = "The closed month to recalculate (default: all).")
    private @Nullable YearMonth month;

    @Mixin
    private LimitOptions limits;

    private int faults;

    @Override
    public Integer call() {
        Path folder = DataFolder.existing(data.folder).root();
        try (ScratchFolder scratch = new ScratchFolder();
                Application application =
                        Application.open(folder, Settings.DEFAULT.withLimits(limits.limits()), Clock.systemUTC())) {
            application.monthEnd().verification().run(Actor.SYSTEM, month, scratch.path(), this::print);
        }
        return faults == 0 ? 0 : Main.REFUSED;
    }

    private void print(Finding finding) {
        faults += finding.faults().size();
        PrintWriter out = spec.commandLine().getOut();
        if (finding.faults().isEmpty()) {
            out.println(Message.of(
                    finding.explained().isEmpty() ? "verify.passed" : "verify.explained", finding.checked()));
        } else {
            out.println(Message.of(
                    "verify.failed", finding.checked(), finding.faults().size()));
        }
        finding.explained().forEach(line -> out.println("  " + Main.printable(line)));
        finding.faults().forEach(fault -> spec.commandLine().getErr().println(Main.printable(fault)));
    }
}
