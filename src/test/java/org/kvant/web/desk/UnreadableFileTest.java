package org.kvant.web.desk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import org.apache.commons.compress.archivers.examples.Expander;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kvant.service.Settings;
import org.kvant.store.Backup;
import org.kvant.testing.Reply;
import org.kvant.testing.TestPortal;

class UnreadableFileTest {
    /** June was closed over a workbook that the readers have refused since. */
    @Test
    void aClosedMonthsObligationOpensWithoutItsChart(@TempDir Path folder) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setPath("src/test/resources/readers/edition-1.zip")
                .get()) {
            new Expander().expand(zip, folder);
        }
        Backup.restore(folder.resolve("backup"), folder.resolve("data"));
        try (TestPortal portal = new TestPortal(Settings.DEFAULT, folder.resolve("data"))) {
            portal.clock().set(Instant.parse("2026-12-21T09:00:00Z"));

            String quantum = portal.api("sheet")
                    .get("/api/v1/months/2026-06/presence.csv")
                    .find("2026-06-30,SILVM,(\\d)");
            Reply page = portal.signedIn(portal.trader("sheet"))
                    .get("/obligation?participant=sheet-1&date=2026-06-30&instrument=SILVM&expiry=1&quantum="
                            + quantum);

            assertThat(page.status()).isEqualTo(200);
            assertThat(page.body()).contains("today’s readers refuse a file");
        }
    }
}
