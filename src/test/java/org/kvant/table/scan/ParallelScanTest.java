package org.kvant.table.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.report.Reading.DATE;
import static org.kvant.report.Reading.FUTURE;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kvant.event.OrderEvents;
import org.kvant.event.OrderSink;
import org.kvant.report.Reading;
import org.kvant.tape.merge.TapeReports;
import org.kvant.text.Refusal;

class ParallelScanTest {
    private static final String HEADINGS = "time;account;contract;order_id;side;action;price;quantity;type\r\n";
    private static final String ROW = "2026-06-02T10:00:00;A1;BR-9.26;%d;buy;add;70.5;10;limit\r\n";

    @TempDir
    Path folder;

    /** A space before a quote sends a row to the general reader. */
    @Test
    void theScannerAgreesWithTheGeneralReader() {
        Random random = new Random(1);
        List<String> rows =
                IntStream.range(0, 6_000).mapToObj(row -> randomRow(random)).toList();
        Reading reading = new Reading(folder);
        TapeReports plain = reading.reports(HEADINGS + String.join("\r\n", rows));
        TapeReports quoted = reading.reports(HEADINGS
                + rows.stream()
                        .map(row -> row + "\"\"")
                        .collect(Collectors.joining("\n"))
                        .replaceAll(";(\\w+)\"\"", "; \"$1\""));
        assertThat(Reading.events(plain, DATE, FUTURE)).hasSize(6_000).isEqualTo(Reading.events(quoted, DATE, FUTURE));
    }

    @Test
    void theScannerRefusesWhatTheGeneralReaderRefuses() {
        Random random = new Random(2);
        Reading reading = new Reading(folder);
        String start = HEADINGS + ROW.formatted(1).repeat(210);
        for (int count = 0; count < 200; count++) {
            StringBuilder row = new StringBuilder(ROW.formatted(12345).replace(";limit\r\n", ""));
            row.setCharAt(random.nextInt(row.length()), "0169:.,-+ ;eZ\0я".charAt(random.nextInt(15)));
            assertThat(outcome(reading, start + row + ";limit\n"))
                    .as(row.toString())
                    .isEqualTo(outcome(reading, start + row + "; \"limit\"\n"));
        }
    }

    @Test
    void quotedCellsAreReadOrRefusedAsByTheGeneralReader() {
        Random random = new Random(4);
        Reading reading = new Reading(folder);
        String row = "\"2026-06-02T10:00:00\",A1,\"BR-9.26\",\"77\",\"buy\",add,\"70,5\",\"10\",\"a, b\",\"\"";
        String start = HEADINGS.replace("type", "note;spare").replace(';', ',') + (row + "\n").repeat(210);
        for (int count = 0; count < 200; count++) {
            StringBuilder changed = new StringBuilder(row);
            int at = random.nextInt(row.length() - 3);
            changed.replace(at, at + random.nextInt(2), pick(random, "\"", "\"\"", ",", "7", " ", "", "\t"));

            assertThat(outcome(reading, start + changed + "\n"))
                    .as(changed.toString())
                    .isEqualTo(outcome(reading, start + changed + " \n"));
        }
    }

    @Test
    void linesKeepTheirNumbersAcrossChunksAndCellsOfManyLines() {
        StringBuilder file = new StringBuilder(HEADINGS.replace("\r", ";note\r"));
        int line = 2;
        while (file.length() < 2_000_000) {
            int more = line % 3 == 0 ? 0 : 40;
            file.append(ROW.formatted(line)
                    .replace("\r", (more == 0 ? ";" : ";\"" + "a long note\n".repeat(more) + "\"") + "\r"));
            line += 1 + more;
            file.append(line % 7 == 0 ? "\r\n" : ROW.formatted(line).replace("\r", ";\r"));
            line++;
        }
        Reading reading = new Reading(folder);
        OrderEvents events = events(reading.reports(file.toString()));
        LongStream offsets =
                IntStream.range(0, events.size).mapToLong(at -> events.origins()[at] - events.orders()[at]);
        assertThat(offsets).hasSize(file.toString().split("BR-9").length - 1).containsOnly(0L);
        String bad = ROW.formatted(1).replace("70.5", "x");
        assertThat(reading.refusal(file + bad + file + bad).place().line()).isEqualTo(line);
    }

    @Test
    void rowsOfSeveralDatesAndLineEndsShareAFile() {
        Random random = new Random(3);
        StringBuilder file = new StringBuilder(HEADINGS.replace("\r", ";spare".repeat(40) + "\r"));
        List<Long> expected = new ArrayList<>();
        for (long line = 2; line < 15_000; line++) {
            boolean onDate = random.nextBoolean();
            file.append(ROW.formatted(line).strip().replace("06-02", onDate ? "06-02" : "06-03"))
                    .append(";".repeat(40))
                    .append(line % 1_000 < 500 ? pick(random, "\n", "\r\n", "\r") : "\n");
            if (onDate) {
                expected.add(line);
            }
        }
        String withoutLastEnd = file.toString().strip();

        OrderEvents events = events(new Reading(folder).reports(withoutLastEnd));

        assertThat(Arrays.stream(events.orders(), 0, events.size)).isEqualTo(expected);
        assertThat(Arrays.stream(events.origins(), 0, events.size)).isEqualTo(expected);
    }

    private static OrderEvents events(TapeReports reports) {
        OrderEvents all = new OrderEvents();
        reports.orders(DATE, FUTURE, new OrderSink() {
            @Override
            public void accept(OrderEvents events) {
                all.append(events, 0, events.size);
            }

            @Override
            public void clear(long timeNanos) {}
        });
        return all;
    }

    private static String outcome(Reading reading, String file) {
        try {
            TapeReports reports = reading.reports(file);
            return reports.dates().stream()
                    .map(date -> date + " " + Reading.events(reports, date, FUTURE))
                    .toList()
                    .toString();
        } catch (Refusal refusal) {
            return refusal.getMessage();
        }
    }

    private static String randomRow(Random random) {
        String action = pick(random, "add", "fill", "cancel", "ADD");
        String time = "%s%02d:%02d:%02d%s%s"
                .formatted(
                        pick(random, "2026-06-02T", "02.06.2026 "),
                        10 + random.nextInt(3),
                        random.nextInt(60),
                        random.nextInt(60),
                        random.nextInt(5) == 0 ? "" : "." + digits(random, 9),
                        random.nextInt(300) == 0 ? "Z" : "");
        String price = digits(random, 7) + (random.nextBoolean() ? "" : "," + digits(random, 8));
        boolean bare = action.equals("cancel") && random.nextBoolean();
        return String.join(
                ";",
                time,
                pick(
                        random,
                        "A1",
                        "a1",
                        "ACCOUNT-",
                        "ACCOUNT-OF-16-B.",
                        "ACCOUNT-OF-16-B.AND-MORE",
                        "ACCOUNT-OF-16-B.AND-MORE1",
                        "Счёт"),
                pick(random, "BR-9.26", "BRU6"),
                digits(random, 19),
                pick(random, "buy", "sell", "Продажа"),
                action,
                bare ? "" : price,
                bare ? "" : "1" + digits(random, 9),
                pick(random, "limit", "ioc", "negotiated"));
    }

    private static String digits(Random random, int most) {
        return random.ints(1 + random.nextInt(most), 0, 10)
                .mapToObj(String::valueOf)
                .collect(Collectors.joining());
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
