package org.kvant.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.testing.MadeUp.june;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.kvant.testing.Client;
import org.kvant.testing.Evaluated;
import org.kvant.testing.Jar;
import org.kvant.testing.MadeUp;

/** A limit on the size of the process's files fails its writes as a full disk does, and needs no root. */
@EnabledOnOs(OS.LINUX)
class FullDiskIT {
    private static final String REWARDS = "/api/v1/months/2026-06/rewards.csv";

    @Test
    void nothingIsHalfStoredAndWorkGoesOnOnceThereIsRoom(@TempDir Path folder) throws Exception {
        MadeUp month = MadeUp.twoFirmsThrough(june(30));
        Jar jar = Jar.quick(folder);
        Path workspace = month.write(folder.resolve("workspace"));
        String whole = Evaluated.of(workspace, folder).file("rewards.csv");
        Files.delete(workspace.resolve("reports/alder/orders.csv"));
        jar.output("import", workspace, "--data", "data");
        String firmToken = jar.output("token", "--data", "data", "--firm", "alder");
        String adminToken = jar.output("token", "--data", "data", "--admin");
        byte[] orders = month.ordersOf("alder").getBytes(UTF_8);

        try (Jar.Server server = jar.serve("data")) {
            Client alder = server.api(firmToken);
            Client admin = server.api(adminToken);
            String before = admin.get(REWARDS).body();
            assertThat(alder.get(REWARDS).status()).isEqualTo(200);

            // First the file cannot be written; then it can, but not its row in the database.
            for (String bytes : new String[] {"100", "3000"}) {
                limitFiles(server, bytes);
                assertThat(alder.postBytes("/api/v1/uploads?name=orders.csv", orders)
                                .status())
                        .isGreaterThanOrEqualTo(500);
                assertThat(alder.get("/api/v1/uploads/4").status()).isEqualTo(404);
                assertThat(admin.get(REWARDS).body()).isEqualTo(before);
            }
            try (Stream<Path> scratch = Files.list(folder.resolve("data/tmp"))) {
                assertThat(scratch).isEmpty();
            }

            limitFiles(server, "unlimited");
            String upload =
                    alder.postBytes("/api/v1/uploads?name=orders.csv", orders).header("Location");
            MonthRun.await(() -> alder.get(upload).body().contains("\"accepted\""));
            assertThat(admin.get(REWARDS).body()).isEqualTo(whole).isNotEqualTo(before);
        }
    }

    private static void limitFiles(Jar.Server server, String bytes) throws Exception {
        Process prlimit = new ProcessBuilder(
                        "prlimit", "--pid", Long.toString(server.process().pid()), "--fsize=" + bytes + ":")
                .start();
        assertThat(prlimit.waitFor()).isZero();
    }
}
