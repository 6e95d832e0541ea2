package org.kvant.report.fix;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kvant.input.ByteWords;
import org.kvant.input.Cells;
import org.kvant.input.Column;
import org.kvant.input.Notation;
import org.kvant.report.Reading;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Refusal;

class FieldsTest {
    private static final Place PLACE = Place.of("log", 1);
    private static final String NEW_ORDER =
            "8=FIX.4.4|35=8|150=0|1=A1|55=BRU6|37=%d|54=%s|44=70|38=1|60=20260602-07:00:00|10=1|\n";

    @Test
    void whatIsReadFromTheBytesIsWhatTheGeneralReaderGives() {
        Random random = new Random(1);
        Names names = new Names();
        for (int count = 0; count < 20_000; count++) {
            StringBuilder value = new StringBuilder(List.of(
                            "20260602-07:00:00",
                            "20280229-23:59:59.123456789",
                            "70.125",
                            "12345678.12345678",
                            "999999999999",
                            "null",
                            "0".repeat(255) + "1",
                            "0")
                    .get(random.nextInt(8)));
            int at = random.nextInt(value.length());
            value.replace(
                    at,
                    at + random.nextInt(2),
                    List.of("", "0", "3", "9", ".", ",", "-", " ", "'", "я").get(random.nextInt(10)));
            byte[] bytes = Reading.utf8(value.toString());
            Fields fields = new Fields(Arrays.copyOf(bytes, bytes.length + ByteWords.PADDING), PLACE);
            fields.put(Tag.PRICE, 0, bytes.length);
            Cells cells = new Cells(PLACE, new String[] {Cells.trimmed(value.toString())}, Notation.STANDARD);
            Column column = Tag.PRICE.column();

            assertThat(outcomes(
                            () -> names.of(new FixMessage(fields, null), Tag.PRICE),
                            () -> fields.letter(Tag.PRICE) == '3',
                            () -> fields.code(Tag.PRICE),
                            () -> fields.count(Tag.PRICE),
                            () -> fields.quantity(Tag.PRICE),
                            () -> fields.fixed(Tag.PRICE),
                            () -> fields.moment(Tag.PRICE)))
                    .as("%s", value)
                    .isEqualTo(outcomes(
                            () -> cells.code(column),
                            () -> cells.text(column).equals("3"),
                            () -> cells.code(column),
                            () -> cells.count(column),
                            () -> cells.quantity(column),
                            () -> cells.fixed(column),
                            () -> cells.moment(
                                    column,
                                    () -> {
                                        throw cells.refusal(
                                                column, Message.of("report.not-a-time", cells.text(column)));
                                    },
                                    ZoneOffset.UTC)));
        }
    }

    @Test
    void everyTagHasABitOfItsOwn() {
        assertThat(Stream.of(Tag.values()).map(Tag::bit)).doesNotHaveDuplicates();
    }

    @Test
    void aLongLogIsReadInOrderAndRefusedAtItsFirstBadLine(@TempDir Path folder) {
        Reading reading = new Reading(folder);
        String good = IntStream.rangeClosed(1, 7_000)
                .mapToObj(order -> NEW_ORDER.formatted(order, 1))
                .collect(Collectors.joining());

        assertThat(Reading.events(reading.reports(good), Reading.DATE, Reading.FUTURE))
                .hasSize(7_000)
                .last()
                .asString()
                .contains(" 7000 BUY");
        assertThat(reading.refusal(good + NEW_ORDER.formatted(1, 7) + good + "8=FIX.4.4|35=8|\n")
                        .place()
                        .line())
                .isEqualTo(7_001);
        assertThat(reading.refusal(good + "8=FIX.4.4|35=8|\n" + NEW_ORDER.formatted(1, 7))
                        .place()
                        .line())
                .isEqualTo(7_001);
    }

    private static List<String> outcomes(Supplier<?>... readings) {
        return Stream.of(readings)
                .map(reading -> {
                    try {
                        return reading.get().toString();
                    } catch (Refusal refusal) {
                        return refusal.getMessage();
                    }
                })
                .toList();
    }
}
