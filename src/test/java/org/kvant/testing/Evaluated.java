package org.kvant.testing;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.kvant.cli.Main;

/** One run of {@code evaluate} for June 2026, with its result files. */
public record Evaluated(int status, String out, String err, Path results) {
    public static Evaluated of(MadeUp exchange, Path scratch, String... options) {
        try {
            return of(exchange.write(Files.createTempDirectory(scratch, "workspace")), scratch, options);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Evaluated of(Path workspace, Path scratch, String... options) {
        Path results = scratch.resolve(
                "results-" + workspace.getFileName() + "-" + List.of(options).hashCode());
        List<String> arguments =
                new ArrayList<>(List.of("evaluate", workspace.toString(), "--out", results.toString()));
        arguments.addAll(List.of(options));
        if (!arguments.contains("--month")) {
            arguments.addAll(List.of("--month", MadeUp.JUNE.toString()));
        }
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(new PrintWriter(out), new PrintWriter(err), arguments.toArray(String[]::new));
        return new Evaluated(status, out.toString(), err.toString(), results);
    }

    public String file(String name) {
        try {
            return Files.readString(results.resolve(name));
        } catch (IOException e) {
            throw new AssertionError("No " + name + ": " + err, e);
        }
    }

    public List<NamedCsvRecord> rows(String name) {
        return CsvReader.builder().ofNamedCsvRecord(file(name)).stream().toList();
    }

    public String reward(String firm, String instrument, String component) {
        return only(rows("rewards.csv").stream()
                        .filter(row -> is(row, "participant", firm + "-1")
                                && is(row, "instrument", instrument)
                                && is(row, "component", component))
                        .toList())
                .getField("amount");
    }

    public NamedCsvRecord obligation(String firm, LocalDate date, int quantum, String contract) {
        return only(obligations(firm, date, quantum).stream()
                .filter(row -> is(row, "contract", contract))
                .toList());
    }

    public List<String> contracts(String firm, LocalDate date, int quantum) {
        return obligations(firm, date, quantum).stream()
                .map(row -> row.getField("contract"))
                .toList();
    }

    private List<NamedCsvRecord> obligations(String firm, LocalDate date, int quantum) {
        return rows("presence.csv").stream()
                .filter(row ->
                        is(row, "participant", firm + "-1") && is(row, "date", date) && is(row, "quantum", quantum))
                .toList();
    }

    private static boolean is(NamedCsvRecord row, String column, Object value) {
        return row.getField(column).equals(value.toString());
    }

    private NamedCsvRecord only(List<NamedCsvRecord> rows) {
        if (rows.size() != 1) {
            throw new AssertionError("Expected one row, found " + rows + " " + err);
        }
        return rows.get(0);
    }
}
