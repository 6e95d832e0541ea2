package org.kvant.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.kvant.report.Reading.ORDERS;
import static org.kvant.report.Reading.utf8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.kvant.input.Correction;
import org.kvant.input.ReadLimits;
import org.kvant.input.Remark;
import org.kvant.table.Field;
import org.kvant.table.Layout;
import org.kvant.table.Word;
import org.kvant.tape.Tape;
import org.kvant.text.Language;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

class RefusalsTest {
    private static final String ROW = "2026-06-02T10:00:00,A1,BR-9.26,7,buy,add,70.5,10\n";
    private static final byte[] GOOD = utf8(ORDERS + ROW.repeat(300));

    @TempDir
    Path folder;

    static Stream<Arguments> badRows() {
        return Stream.of(
                arguments(",7,", ",\"1,89295E+18\",", "order_id", "rounded-id"),
                arguments(",7,", ",12345678901234567890,", "order_id", "not-an-id"),
                arguments("T10:00:00", " 10:00", "time", "no-seconds"),
                arguments("06-02", "06-31", "time", "not-a-time"),
                arguments("2026-06-02T", "26-06-02 ", "time", "ambiguous-date"),
                arguments("70.5,10", "70,\"1,000\"", "quantity", "ambiguous-number"),
                arguments("70.5", "70,5", null, "wide-row"),
                arguments("70.5", "", "price", "empty-cell"),
                arguments("70.5", "70.123456789", "price", "out-of-range"),
                arguments(",10\n", ",1.5\n", "quantity", "not-a-count"),
                arguments(",10\n", ",0\n", "quantity", "not-positive"),
                arguments("buy", "hold", "side", "unknown-word"),
                arguments("A1", "\"A1", null, "open-quote"),
                arguments(",70.5,10\n", ",70", null, "cut-row"),
                arguments("A1", "A".repeat(70_000), null, "long-line"));
    }

    @ParameterizedTest(name = "{3}")
    @MethodSource
    void badRows(String good, String bad, String column, String cause) {
        Reading reading = new Reading(folder);
        // The second place is past the sample, where the scanner reads.
        for (int before : List.of(0, 400)) {
            Refusal refusal =
                    reading.refusal(ORDERS + ROW.replace("70.5", "70").repeat(before) + ROW.replace(good, bad));
            assertThat(refusal.reason().key()).isEqualTo("report." + cause);
            assertThat(refusal.place().line()).isEqualTo(before + 2);
            assertThat(refusal.place().column()).isEqualTo(column);
        }
        assertThat(reading.filesLeft()).isEmpty();
    }

    static Stream<Arguments> badFiles() {
        byte[] zip = Packing.zip(List.of(GOOD, GOOD));
        byte[] encrypted = new String(zip, StandardCharsets.ISO_8859_1)
                .replaceAll("(?s)(PK\1\2....)\b", "$1\t")
                .getBytes(StandardCharsets.ISO_8859_1);
        String rounded = ROW.replace(",7,", ",18929470282924X0000,");
        return Stream.of(
                arguments(new byte[0], "empty"),
                arguments(new byte[5_000], "binary"),
                arguments(utf8("%PDF-1.7"), "pdf"),
                arguments(utf8("-----BEGIN PKCS7-----\nMIAG"), "signed"),
                arguments(new byte[] {0x30, -128, 6, 9, 0x2a, -122, 0x48, -122, -9, 13, 1, 7, 2}, "signed"),
                arguments(utf8("Rar!\u001a\7"), "other-archive"),
                arguments(encrypted, "password"),
                arguments(cut(Packing.gzip(GOOD), 4), "damaged-archive"),
                arguments(cut(Packing.zstd(GOOD), 4), "damaged-archive"),
                arguments(cut(zip, 30), "damaged-archive"),
                arguments(Packing.zip(List.of(zip)), "nested-archive"),
                arguments(Packing.zip(Collections.nCopies(2_001, new byte[0])), "too-many-files"),
                arguments(utf8("Dear colleagues,\nplease find attached"), "not-a-report"),
                arguments(utf8("date,contract,settlement\n2026-06-01,BR-9.26,70"), "reference-is-no-report"),
                arguments(utf8("{\"securities\": {}}"), "json-is-no-report"),
                arguments(utf8("<html><body/></html>"), "other-xml"),
                arguments(utf8("<MICEX_DOC><SEM21><RECORDS TradeNo='1'/></SEM21></MICEX_DOC>"), "other-xml"),
                arguments(utf8("<MICEX_DOC><SEM03>"), "malformed-xml"),
                arguments(utf8("<MICEX_DOC a='" + "x".repeat(200_000) + "'/>"), "long-line"),
                arguments(utf8("<!DOCTYPE a [<!ENTITY e SYSTEM 'other.txt'>]><MICEX_DOC>&e;</MICEX_DOC>"), "doctype"),
                arguments(utf8("8=FIX.4.4|35=8|150=0|1=A1"), "broken-message"),
                arguments(utf8(ORDERS.replace("\n", ",price\n")), "repeated-column"),
                arguments(utf8(ORDERS.replace(",price", "") + ROW.replace(",70.5", "")), "unknown-table-lacking"),
                arguments(
                        utf8(ORDERS
                                + rounded.replace('X', '1')
                                + rounded.replace('X', '2')
                                + rounded.replace('X', '3')),
                        "all-rounded"),
                arguments(
                        utf8("Номер;Выставлена (время);Операция;Счет;Цена;Кол-во;Остаток;Состояние\n"),
                        "quik-columns"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource
    void badFiles(byte[] file, String cause) {
        Reading reading = new Reading(folder);
        Refusal refusal = reading.refusal(file);
        assertThat(refusal.reason().key()).isEqualTo("report." + cause);
        assertThat(refusal.getMessage()).startsWith("file");
        assertThat(reading.filesLeft()).isEmpty();
    }

    @Test
    void theUnpackedSizeIsLimited() {
        Reading reading = new Reading(folder).with(new ReadLimits(GOOD.length + 1, 10, 1_000));
        byte[] twice = utf8(ORDERS + ROW.repeat(600));
        assertThat(reading.tape(Packing.gzip(GOOD)).dates(Reading.MARKET.calendar()))
                .containsExactly(Reading.DATE);
        for (byte[] file : List.of(Packing.gzip(twice), Packing.zstd(twice), Packing.zip(List.of(GOOD, GOOD)))) {
            assertThat(reading.refusal(file).reason().key()).isEqualTo("report.too-large");
        }
    }

    @Test
    void aFailingDiskIsNotTheFilesFault() {
        InputStream failing = new InputStream() {
            @Override
            public int read() throws IOException {
                throw new IOException("disk");
            }
        };
        InputStream gzip = new SequenceInputStream(new ByteArrayInputStream(cut(Packing.gzip(GOOD), 4)), failing);
        Reading reading = new Reading(folder);
        assertThatThrownBy(() -> ReportReader.read("file", gzip, reading.options(), List.of(), folder.resolve("tape")))
                .isInstanceOf(UncheckedIOException.class);
        assertThat(reading.filesLeft()).isEmpty();
    }

    @Test
    void anInterruptedReadStopsAndLeavesNothing() {
        Reading reading = new Reading(folder);
        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> reading.tape(GOOD)).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(reading.filesLeft()).isEmpty();
    }

    @Test
    void aTapeThatIsMissingCutOrOfAnotherVersionIsNotOpened() throws IOException {
        Path tape = new Reading(folder).tape(GOOD).file();
        byte[] bytes = Files.readAllBytes(tape);
        assertThat(Tape.open(folder.resolve("missing"))).isEmpty();
        assertThat(Tape.open(Files.write(tape, cut(bytes, 1)))).isEmpty();
        bytes[bytes.length - 1]++;
        assertThat(Tape.open(Files.write(tape, bytes))).isEmpty();
    }

    @Test
    void everyNameMadeFromAConstantHasItsWords() {
        Stream<Message> names = Stream.of(
                        Stream.of(Remark.values()).map(remark -> remark.what("1", "2", "3", "4")),
                        Stream.of(Correction.values()).map(Correction::title),
                        Stream.of(Field.values()).map(Field::title),
                        Stream.of(Word.values()).map(Word::title),
                        Stream.of(Layout.values()).map(Layout::title))
                .flatMap(stream -> stream);
        assertThat(names.map(name -> name.in(Language.RU))).allMatch(text -> !text.isBlank());
    }

    private static byte[] cut(byte[] file, int bytes) {
        return Arrays.copyOf(file, file.length - bytes);
    }
}
