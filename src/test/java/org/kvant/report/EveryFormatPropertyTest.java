package org.kvant.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.kvant.event.Action;
import org.kvant.market.Contract;
import org.kvant.report.RandomDay.Event;
import org.kvant.report.RandomDay.Order;
import org.kvant.tape.merge.TapeReports;
import org.kvant.text.Language;

class EveryFormatPropertyTest {
    private static final int SEEDS = Integer.getInteger("seeds", 12);

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void aDayReadsTheSameInEveryFormatHoweverItIsSaved(DayFormat format) {
        Reading reading = new Reading(folder).with(DayFormat.MAPPINGS);
        for (int seed = 0; seed < SEEDS; seed++) {
            // Every third day is long enough to reach the scanner.
            RandomDay day = RandomDay.of(new Random(seed), seed % 3 == 0 ? 150 : 20);
            List<byte[]> files =
                    new ArrayList<>(format.write(day, new Saving(new Random(31L * seed * format.ordinal() + seed))));
            if (seed % 4 == 0) {
                files.addAll(format.write(day, new Saving(new Random(-seed))));
            }
            assertHolds(day, reading.reports(files), "seed " + seed);
            assertThat(reading.tape(files.get(files.size() - 1)).files())
                    .allMatch(file -> !file.format().in(Language.RU).isBlank());
        }
    }

    @Test
    void aDayReadsTheSameHoweverItIsCut() {
        Reading reading = new Reading(folder);
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            RandomDay day = RandomDay.of(random, 60);
            List<byte[]> files = new ArrayList<>();
            for (int minute = 0; minute < 25; minute += 5) {
                int from = 9 * 60 + 50 + minute - random.nextInt(8);
                int to = 9 * 60 + 55 + minute + random.nextInt(8);
                List<Event> piece = day.events().stream()
                        .filter(event -> event.time().toLocalTime().toSecondOfDay() / 60 >= from)
                        .filter(event -> event.time().toLocalTime().toSecondOfDay() / 60 < to)
                        .toList();
                files.add(DayFormat.nativeOrders(piece, new Saving(random)));
                files.add(DayFormat.nativeTrades(
                        piece.stream()
                                .filter(event -> event.action() == Action.FILL)
                                .toList(),
                        new Saving(random)));
            }
            assertHolds(day, reading.reports(files), "seed " + seed);
        }
    }

    private static void assertHolds(RandomDay day, TapeReports reports, String seed) {
        for (Contract contract : Reading.CONTRACTS.all()) {
            List<String> events = Reading.events(reports, Reading.DATE, contract);
            assertThat(events.stream().map(event -> event.substring(0, event.indexOf(' '))))
                    .as(seed)
                    .isSorted();
            assertThat(events.stream()
                            .map(event -> event.replaceFirst("(CANCEL).*", "$1"))
                            .sorted())
                    .as(seed)
                    .containsExactlyElementsOf(day.events().stream()
                            .filter(event -> event.order().contract() == contract)
                            .map(EveryFormatPropertyTest::asEvent)
                            .sorted()
                            .toList());
            assertThat(Reading.trades(reports, Reading.DATE, contract).stream()
                            .map(trade -> trade.replace("UNCERTAIN", "ACTIVE"))
                            .sorted())
                    .as(seed)
                    .containsExactlyElementsOf(day.fills().stream()
                            .filter(event -> event.order().contract() == contract)
                            .map(EveryFormatPropertyTest::asTrade)
                            .sorted()
                            .toList());
        }
    }

    private static String asEvent(Event event) {
        Order order = event.order();
        String start = "%s %s %s %s %s"
                .formatted(
                        event.time().toLocalTime(),
                        order.account(),
                        order.number(),
                        order.side("BUY", "SELL"),
                        event.action());
        return event.action() == Action.CANCEL ? start : start + " LIMIT " + amount(event);
    }

    private static String asTrade(Event event) {
        Order order = event.order();
        return "%s %s #%d of %s %s LIMIT %s %s fee %s"
                .formatted(
                        event.time().toLocalTime(),
                        order.account(),
                        event.trade(),
                        order.number(),
                        order.side("BUY", "SELL"),
                        event.passive() ? "PASSIVE" : "ACTIVE",
                        amount(event),
                        event.fee());
    }

    private static String amount(Event event) {
        return event.order().price().stripTrailingZeros().toPlainString() + " x" + event.quantity();
    }
}
