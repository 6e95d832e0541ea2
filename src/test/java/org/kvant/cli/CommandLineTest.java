package org.kvant.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.testing.MadeUp.june;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kvant.testing.Evaluated;
import org.kvant.testing.MadeUp;
import org.kvant.testing.TestPortal;

class CommandLineTest {
    @TempDir
    Path scratch;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int run(Object... arguments) {
        return Main.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    }

    @ParameterizedTest
    @ValueSource(strings = {"demo", "serve", "import", "token", "evaluate"})
    void eachCommandHasHelp(String command) {
        assertThat(run(command, "--help")).isZero();
        assertThat(out.toString()).contains("Usage: kvant " + command);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "nonsense", "evaluate .", "evaluate . --month June --out x", "token --data x"})
    void wrongUsageIsStatusTwo(String line) {
        assertThat(run((Object[]) (line.isEmpty() ? new String[0] : line.split(" "))))
                .isEqualTo(2);
    }

    @Test
    void theSummaryCanBeReadByAPerson() {
        Evaluated result = Evaluated.of(MadeUp.twoFirmsThrough(june(30)), scratch);

        assertThat(result.out())
                .contains(
                        "June 2026",
                        "alder-1 (share-futures)",
                        "25 met, 1 missed",
                        "Reward: 31,000.00 RUB",
                        "#1 in 1 league",
                        "Rows used: 250");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "birch-1,birch,metals,NEW,,,2026-01-01,,              | birch-1",
                "x,cedar,gold,CEDAR,,,2026-01-01,,                    | there is no program “gold”",
                "x,cedar,metals,CEDAR,TIN,,2026-01-01,,               | the program has no instrument TIN",
                "x,cedar,metals,CEDAR,,5,2026-01-01,,                 | the program has no quantum 5",
                "x,cedar,metals,ALDER,,,2026-01-01,,                  | account ALDER belongs to another firm",
                "x,alder,share-futures,ALDER,AFKS,,2026-06-01,,       | account ALDER is already in this program",
                "x,cedar,good-morning,C1 C2,,,2026-01-01,,            | one account per participant",
                "x,cedar,good-morning,CEDAR,SBER,,2026-01-01,,        | takes all its instruments"
            })
    void aParticipantThatBreaksARuleIsRefusedAtItsLine(String row, String cause) {
        Evaluated result = Evaluated.of(MadeUp.twoFirmsThrough(june(1)).participant(row), scratch);

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("participants.csv, line 4", cause);
        assertThat(result.results()).doesNotExist();
    }

    @Test
    void anImportNeedsNoServerAndNamesTheReportsItRefused() throws IOException {
        Path workspace = MadeUp.twoFirmsThrough(june(30)).write(scratch.resolve("workspace"));
        assertThat(run("import", workspace, "--data", scratch.resolve("data"))).isZero();

        Files.writeString(workspace.resolve("reports/birch/notes.txt"), "call the exchange");

        assertThat(run("import", workspace, "--data", scratch.resolve("data"))).isEqualTo(1);
        assertThat(out.toString()).contains("4 of 4 reports accepted", "4 of 5 reports accepted");
        assertThat(err.toString()).startsWith("birch: notes.txt");
    }

    @Test
    void aRunningPortalSeesAnImport() throws IOException {
        try (TestPortal portal = new TestPortal()) {
            assertThat(portal.api(null)
                            .get("/api/v1/months/2026-06/rewards.csv")
                            .body())
                    .hasLineCount(1);

            assertThat(run(
                            "import",
                            MadeUp.twoFirmsThrough(june(30)).write(scratch),
                            "--data",
                            portal.stores().folder().root()))
                    .isZero();

            assertThat(portal.api(null)
                            .get("/api/v1/months/2026-06/rewards.csv")
                            .body())
                    .contains("alder-1,share-futures,MAGN,prize,30000.00");
        }
    }
}
