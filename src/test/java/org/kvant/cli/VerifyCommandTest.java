package org.kvant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.luben.zstd.Zstd;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.kvant.service.Actor;
import org.kvant.store.DataFolder;
import org.kvant.store.monthend.Adjustment;
import org.kvant.testing.MadeUp;
import org.kvant.testing.TestPortal;
import picocli.CommandLine;

/** Each runs beside the portal that holds the folder. */
class VerifyCommandTest {
    @AutoClose
    final TestPortal portal = new TestPortal();

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();
    private MadeUp exchange;

    @BeforeEach
    void closeJune() {
        portal.clock().set(Instant.parse("2026-07-03T09:00:00Z"));
        exchange = MadeUp.twoFirmsThrough(MadeUp.june(30)).loadInto(portal);
        portal.application().monthEnd().closing().close(Actor.SYSTEM, MadeUp.JUNE);
    }

    @Test
    void anIntactFolderPassesWhateverHasChangedSinceTheClose() throws IOException {
        portal.api("alder").get("/api/v1/months/2026-06/statement.xlsx");
        exchange.price("MAGN-6.26", "100").loadReferenceInto(portal);
        DataFolder.empty(portal.stores().folder().cache());

        assertThat(verify()).isZero();
        assertThat(out.toString()).contains("4 stored files", "1 kept document", "2026-06 recalculated: 2 firms");
        assertThat(err.toString()).isEmpty();
        assertThat(portal.stores().folder().cache()).isEmptyDirectory();
        assertThat(stored(exchange.ordersOf("alder"))).exists();
    }

    @Test
    void aChangedFileIsNamedWithTheMoneyThatItMoves() throws IOException {
        String trades = exchange.tradesOf("birch");
        Files.write(
                stored(trades),
                Zstd.compress(trades.replaceFirst(",100\\.00,", ",100.02,").getBytes(StandardCharsets.UTF_8)));

        assertThat(verify("--month", "2026-06")).isEqualTo(1);
        assertThat(err.toString())
                .contains(
                        "trades.csv",
                        DigestUtils.sha256Hex(trades),
                        "202606-002, birch-1, MAGN, rebate",
                        "1,050.00",
                        "1,050.01")
                .doesNotContain("alder");
    }

    @Test
    void aLostOrBrokenFileFails() throws IOException {
        Files.delete(stored(exchange.ordersOf("alder")));
        Files.writeString(stored(exchange.tradesOf("alder")), "rubbish");

        assertThat(verify()).isEqualTo(1);
        assertThat(err.toString().lines().filter(line -> line.contains("cannot be read")))
                .hasSizeGreaterThanOrEqualTo(2);
        assertThat(err.toString()).contains("2026-06 cannot be recalculated");
    }

    @Test
    void anAdjustmentThatNoStatementShowsFails() {
        portal.stores()
                .adjustments()
                .add(new Adjustment(
                        0,
                        MadeUp.JUNE,
                        "alder",
                        "alder-1",
                        "MAGN",
                        BigDecimal.TEN,
                        "",
                        portal.clock().instant()));

        assertThat(verify()).isEqualTo(1);
        assertThat(err.toString()).contains("202606-001, adjustment 1");
    }

    @Test
    void anOpenMonthIsRefused() {
        assertThat(verify("--month", "2026-05")).isEqualTo(1);
        assertThat(err.toString()).contains("2026-05 is not closed");
    }

    private Path stored(String content) {
        String sha256 = DigestUtils.sha256Hex(content);
        return portal.stores().folder().files().resolve(sha256.substring(0, 2)).resolve(sha256 + ".zst");
    }

    private int verify(String... options) {
        String[] arguments = Stream.concat(
                        Stream.of("--data", portal.stores().folder().root().toString()), Stream.of(options))
                .toArray(String[]::new);
        return new CommandLine(new VerifyCommand())
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(arguments);
    }
}
