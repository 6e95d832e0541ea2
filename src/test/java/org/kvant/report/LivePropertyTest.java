package org.kvant.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.kvant.bundled.ProgramFiles;
import org.kvant.live.Streamed;
import org.kvant.market.Contract;
import org.kvant.market.MoscowTime;
import org.kvant.obligation.Duty;
import org.kvant.obligation.Obligation;
import org.kvant.obligation.SpreadLimit;
import org.kvant.obligation.Terms;
import org.kvant.program.Participant;
import org.kvant.program.Program;

/** Live figures, at random moments and after random cuts, are those of the batch replay. */
class LivePropertyTest {
    private static final int SEEDS = Integer.getInteger("seeds", 3);
    private static final long SECOND = MoscowTime.SECOND_NANOS;
    private static final long START = MoscowTime.nanos(Reading.DATE.atTime(9, 50));
    private static final List<Duty> DUTIES = List.of(new Duty(
            new Participant("p", "f", "x", List.of("A100", "A101"), List.of(), List.of(), Reading.DATE, null, null),
            List.of(obligation(Reading.FUTURE, 1_500), obligation(Reading.SHARE, 150_000)),
            List.of()));

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(names = "STOCK", mode = EnumSource.Mode.EXCLUDE)
    void inEveryTextFormatHoweverItIsSaved(DayFormat format) throws IOException {
        Set<String> figures = new HashSet<>();
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed * 100L + format.ordinal());
            RandomDay day = nearTheMarket(RandomDay.of(random, seed % 3 == 0 ? 200 : 60));
            try (Streamed streamed = streamed(format.write(day, Saving.asLog(random, seed % 3 != 2)))) {
                for (long moment = START; !streamed.isWhole(); moment += random.nextLong(200 * SECOND)) {
                    for (int file = 0; file < streamed.files(); file++) {
                        streamed.grow(file, random.nextInt(9_000));
                    }
                    assertThat(streamed.live(moment)).as("seed %d", seed).isEqualTo(streamed.batch(moment));
                    figures.addAll(streamed.live(moment));
                }
            }
        }
        assertThat(figures).hasSizeGreaterThan(4);
    }

    @Test
    void aLogInOrderIsNeverReadTwiceAndLeavesOnlyItsBookBehind() throws IOException {
        for (int seed = 0; seed < 2 * SEEDS; seed++) {
            Random random = new Random(seed);
            StringBuilder log = new StringBuilder(Reading.ORDERS);
            NavigableMap<Integer, Long> times = new TreeMap<>(Map.of(0, START));
            long time = START + 590 * SECOND;
            long[] ids = {1, 2, 3, 4};
            for (int step = 0; step < 3_000; step++) {
                time += random.nextInt(3) == 0 ? random.nextLong(2 * SECOND) : 1;
                int slot = random.nextInt(ids.length);
                String row = MoscowTime.dateTime(time).format(DateTimeFormatter.ISO_LOCAL_DATE_TIME)
                        + ",A100,BR-9.26,%d," + (slot % 2 == 0 ? "buy" : "sell") + ",%s\n";
                log.append(row.formatted(ids[slot], random.nextInt(4) == 0 ? "fill,,300" : "cancel,,"));
                // Some orders are moved under their own number.
                if (log.charAt(log.length() - 2) == ',' && random.nextInt(9) > 0) {
                    ids[slot] += seed % 2 == 0 && slot < 2 ? 0 : ids.length;
                    int price = 100 + (slot % 2 == 0 ? -1 : 1) * random.nextInt(1, 4);
                    log.append(row.formatted(ids[slot], "add," + price + "," + (1_000 + step)));
                }
                times.put(log.length(), time);
            }
            try (Streamed streamed = streamed(List.of(Reading.utf8(log.toString())))) {
                long moment = 0;
                for (int sent = 0; !streamed.isWhole(); ) {
                    int more = 1 + random.nextInt(25_000);
                    streamed.grow(0, more);
                    sent += more;
                    moment = Math.max(moment, times.floorEntry(sent).getValue() + random.nextLong(-SECOND, 5 * SECOND));
                    assertThat(streamed.live(moment)).as("seed %d", seed).isEqualTo(streamed.batch(moment));
                    assertThat(streamed.rowsHeld()).isLessThan(150);
                }
                assertThat(streamed.restarts()).isZero();
                assertThat(streamed.live(moment).get(1)).doesNotContain(": 0 ");
            }
        }
    }

    private Streamed streamed(List<byte[]> files) throws IOException {
        return new Streamed(folder, List.of(DayFormat.MAPPINGS), Reading.MARKET, Reading.DATE, DUTIES, files);
    }

    private static RandomDay nearTheMarket(RandomDay day) {
        UnaryOperator<RandomDay.Order> priced = order -> new RandomDay.Order(
                order.id(),
                order.account(),
                order.contract(),
                order.buy(),
                BigDecimal.valueOf(
                        10_000
                                + order.side(-1, 1)
                                        * (25 + order.price().unscaledValue().longValue() % 400),
                        2),
                order.quantity(),
                order.left(),
                order.placed(),
                order.cancelled());
        return new RandomDay(
                day.orders().stream().map(priced).toList(),
                day.events().stream()
                        .map(event -> new RandomDay.Event(
                                event.time(),
                                priced.apply(event.order()),
                                event.action(),
                                event.quantity(),
                                event.left(),
                                event.trade()))
                        .toList());
    }

    /** From 10:00, with volume counted from 09:55. */
    private static Obligation obligation(Contract contract, long size) {
        Program program = ProgramFiles.shipped().get(0).program();
        Terms.Known terms = new Terms.Known(
                contract, new SpreadLimit.InPrice(new BigDecimal("4"), null), size, new BigDecimal("100"), List.of());
        return Obligation.of(program, Reading.DATE, program.rows().get(0), LocalTime.of(9, 55), terms);
    }
}
