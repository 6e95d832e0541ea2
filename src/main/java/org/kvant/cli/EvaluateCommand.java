package org.kvant.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kvant.export.LiveRow;
import org.kvant.export.ResultFile;
import org.kvant.reward.MonthResult;
import org.kvant.table.ColumnMapping;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "evaluate",
        description = "Calculates a month from a workspace, with no server and no database.",
        sortOptions = false)
final class EvaluateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "WORKSPACE", description = "A folder of reference data, participants and reports.")
    private Path workspace;

    @Option(names = "--month", paramLabel = "YYYY-MM", required = true, description = "The month to calculate.")
    private YearMonth month;

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "Where the result files go.")
    private Path out;

    @Option(
            names = "--programs",
            paramLabel = "DIR",
            description = "Program files that add to the bundled ones, or replace those of the same id.")
    private @Nullable Path programs;

    @Option(
            names = "--as-of",
            paramLabel = "WHEN",
            converter = AsOf.Converter.class,
            description =
                    "Stops at a date, or at a Moscow time such as 2026-06-02T12:30:00, and projects the rest of the month.")
    private @Nullable AsOf asOf;

    @Option(
            names = "--mapping",
            paramLabel = "FILE",
            description = "A column mapping for tables of another layout. May be repeated.")
    private List<Path> mappings = new ArrayList<>();

    @Mixin
    private LimitOptions limits;

    @Override
    public Integer call() {
        PrintWriter err = spec.commandLine().getErr();
        if (programs != null && !new ProgramReport(spec.commandLine().getOut(), err).print(programs)) {
            return Main.REFUSED;
        }
        try (ScratchFolder scratch = new ScratchFolder()) {
            WorkspaceReports reports = new WorkspaceReports(
                    limits.limits(),
                    scratch.path(),
                    mappings.stream().map(ColumnMapping::read).toList(),
                    err);
            Evaluation evaluation = Evaluation.of(workspace, programs, month, asOf, reports);
            ForkJoinTask<?> written = ForkJoinPool.commonPool().submit(() -> write(evaluation));
            StringWriter text = new StringWriter();
            Summary summary = new Summary(evaluation, new PrintWriter(text));
            summary.print(out);
            // The summary says where the results are, so it is shown only once they are there.
            written.join();
            spec.commandLine().getOut().append(text.toString()).flush();
            return summary.reportUnmeasurable(err) ? Main.REFUSED : 0;
        }
    }

    private void write(Evaluation evaluation) {
        MonthResult result = evaluation.result();
        try {
            Files.createDirectories(out);
            for (ResultFile file : ResultFile.values()) {
                write(
                        file.fileName(),
                        file != ResultFile.PROJECTION || asOf != null,
                        () -> file.write(result, result.participants()));
            }
            write("live.csv", asOf != null && asOf.moment() != null, () -> LiveRow.csv(evaluation.live()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void write(String name, boolean wanted, Supplier<String> content) throws IOException {
        if (wanted) {
            Files.writeString(out.resolve(name), content.get());
        } else {
            // One from an earlier run would pass for this run's.
            Files.deleteIfExists(out.resolve(name));
        }
    }
}
