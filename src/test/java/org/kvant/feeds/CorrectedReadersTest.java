package org.kvant.feeds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import org.apache.commons.compress.archivers.examples.Expander;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kvant.app.Application;
import org.kvant.cli.Main;
import org.kvant.service.Settings;
import org.kvant.store.Backup;
import org.kvant.testing.Client;
import org.kvant.testing.MadeUp;
import org.kvant.testing.TestPortal;

/**
 * A data folder of the first edition of the readers, with June closed and July open. On 30 June and again on 1 July each
 * firm quoted SILVM: gate in a FIX Gate log, resend with a cancel that came only as a resend, sheet in a workbook that is
 * full, and plain in an order log. That edition paid all but gate 100,000.
 */
class CorrectedReadersTest {

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    private Path data;

    @BeforeEach
    void restore() throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setPath("src/test/resources/readers/edition-1.zip")
                .get()) {
            new Expander().expand(zip, folder);
        }
        data = folder.resolve("data");
        Backup.restore(folder.resolve("backup"), data);
    }

    @Test
    void anOpenMonthIsReadAgainAndAClosedOneStaysAsIssued() throws IOException {
        try (TestPortal portal = new TestPortal(Settings.DEFAULT, data)) {
            portal.clock().set(Instant.parse("2026-12-21T09:00:00Z"));
            portal.application().finishJobs();

            Client admin = portal.api(null);
            assertThat(admin.get("/api/v1/months/2026-07/rewards.csv").body())
                    .contains(
                            "gate-1,metals,SILVM,fixed,100000.00",
                            "plain-1,metals,SILVM,fixed,100000.00",
                            "resend-1,metals,SILVM,fixed,0.00",
                            "sheet-1,metals,SILVM,fixed,0.00");
            assertThat(admin.get("/api/v1/months/2026-06/rewards.csv").body())
                    .isEqualTo(Files.readString(folder.resolve("rewards.csv")));
            assertThat(admin.get("/api/v1/uploads/7").body()).contains("july.xlsx", "\"rejected\"", "cut off");
            assertThat(admin.get("/api/v1/uploads/8").body())
                    .contains("june.xlsx", "\"accepted\"", "would be refused now");
            assertVerifyExplainsJune();
        }
    }

    @Test
    void verifyNamesEachCorrectionBeforeAnyUploadIsReadAgain() {
        assertVerifyExplainsJune();
    }

    @Test
    void aCorrectionExcusesNoChangeOfTheStoredMeasurements() {
        try (Application application = Application.open(data, Settings.DEFAULT, Clock.systemUTC())) {
            application.shared().stores().days().delete("resend", MadeUp.june(30));
        }
        assertThat(verify()).isEqualTo(1);
        assertThat(err.toString()).contains("resend-1, SILVM, fixed");
    }

    private void assertVerifyExplainsJune() {
        assertThat(verify()).as("%s", err).isZero();
        assertThat(out.toString().replace('\u00a0', ' '))
                .contains(
                        "gate, 30 Jun 2026: june.log, line 1: the FIX reader now takes the sessions",
                        "gate-1, SILVM, fixed: it says 0.00 ₽, but the stored data give 100,000.00 ₽",
                        "resend, 30 Jun 2026: june.log, line 3: the FIX reader now counts a resent message",
                        "resend-1, SILVM, fixed: it says 100,000.00 ₽, but the stored data give 0.00 ₽",
                        "sheet, 30 Jun 2026: the readers now refuse what they once accepted")
                .doesNotContain("plain,", "plain-1");
    }

    private int verify() {
        return Main.run(new PrintWriter(out, true), new PrintWriter(err, true), "verify", "--data", data.toString());
    }
}
