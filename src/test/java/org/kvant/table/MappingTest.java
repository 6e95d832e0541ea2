package org.kvant.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.kvant.report.Reading.DATE;
import static org.kvant.report.Reading.FUTURE;
import static org.kvant.report.Reading.SHARE;
import static org.kvant.report.Reading.events;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kvant.report.Reading;
import org.kvant.text.Message;

class MappingTest {
    private static final String OWN =
            "Desk log\nTS UTC;Acct;Symbol;Order;Dir;Event;Px;Lots\n2026-06-02 04:00:00;a1;AFKS;7;up;new;15,5;3\n";
    private static final String QUIK =
            "Номер;Выставлена (время);Выставлена (мкс);Снята (время);Код бумаги;Операция;Счет;Цена;Кол-во;Остаток;Состояние\n"
                    + "7;07:00:00;1500;07:00:00;AFKS;Купля;L01;15;3;3;Снята\n";

    @TempDir
    Path folder;

    @Test
    void anUnknownTableComesWithAGuessThatSaysWhatItLacks() throws IOException {
        Reading reading = new Reading(folder);
        ObjectMapper json = new ObjectMapper().registerModule(new JavaTimeModule());
        TablePreview preview = json.readValue(json.writeValueAsString(preview(reading, OWN)), TablePreview.class);
        assertThat(preview.rows()).hasSize(1);
        assertThat(preview.validate()).map(Message::toString).containsExactly("Say what “up” means as “Side”.");

        ColumnMapping mapping =
                preview.guess().withWords(Map.of(Field.SIDE, Map.of("up", Word.BUY, "skip", Word.IGNORE)));
        assertThat(preview.validate(mapping)).isEmpty();
        Path saved = folder.resolve("mapping.json");
        json.writeValue(saved.toFile(), mapping);
        reading.with(ColumnMapping.read(saved));
        assertThat(events(reading.reports(OWN + "x;;;;skip;;;\n"), DATE, SHARE))
                .containsExactly("07:00 A1 7 BUY ADD LIMIT 15.5 x300");
    }

    @Test
    void aNewWordFarDownAsksAgain() {
        Reading reading = new Reading(folder);
        reading.with(preview(reading, OWN).guess().withWords(Map.of(Field.SIDE, Map.of("up", Word.BUY))));
        String row = OWN.lines().toList().get(2) + "\n";
        assertThat(preview(reading, OWN + row.repeat(500) + row.replace("up", "down"))
                        .validate())
                .map(Message::toString)
                .containsExactly("Say what “down” means as “Side”.");
    }

    @Test
    void aGivenDateServesThatFileAlone() {
        Reading reading = new Reading(folder);
        TablePreview preview = preview(reading, QUIK);
        assertThat(preview.validate()).map(Message::key).containsExactly("report.no-date");
        reading.with(preview.guess().withDate(preview.fingerprint(), DATE));
        assertThat(events(reading.reports(QUIK), DATE, SHARE))
                .containsExactly(
                        "07:00:00.001500 L01 7 BUY ADD LIMIT 15 x300",
                        "07:00:00.001500 L01 7 BUY CANCEL LIMIT 15 xall");
        assertThat(preview(reading, QUIK.replace("\n7;", "\n8;")).validate())
                .map(Message::key)
                .containsExactly("report.no-date");
    }

    @Test
    void aPlazaDumpAsksForItsContractsAndAccount() {
        Reading reading = new Reading(folder);
        String dump =
                "public_order_id,isin_id,public_amount,xstatus,price,moment_ns,dir,public_action\n7,4242,5,1,70,1780383600000000001,2,1\n";
        ColumnMapping guess = preview(reading, dump).guess();
        assertThat(preview(reading, dump).validate())
                .map(Message::key)
                .containsExactly("report.mapping-no-value", "report.unnamed-contract");
        reading.with(new ColumnMapping(
                guess.headings(),
                guess.layout(),
                guess.columns(),
                guess.words(),
                null,
                null,
                false,
                "A1",
                null,
                Map.of("4242", "BRU6")));
        assertThat(events(reading.reports(dump), DATE, FUTURE))
                .containsExactly("10:00:00.000000001 A1 7 SELL ADD LIMIT 70 x5");
    }

    @Test
    void aTableThatFallsJustShortOfAKnownOneNamesTheColumnAndCanBeMapped() {
        Reading reading = new Reading(folder);
        assertThat(reading.refusal(Reading.TRADES.replace(",clearing_fee", "")))
                .isInstanceOf(UnknownTable.class)
                .hasMessageContaining("There is no column “clearing_fee”");
        assertThat(reading.refusal("ts;isin;id_ord;dir;action;price;amount"))
                .isInstanceOf(UnknownTable.class)
                .hasMessageContaining("There is no column “moment_ns / moment”");
    }

    @Test
    void theKindOfTableIsGuessedToo() {
        Reading reading = new Reading(folder);
        assertThat(preview(reading, "id,time,ticker,side,price,qty,fee\n")
                        .guess()
                        .layout())
                .isEqualTo(Layout.TRADES);
        assertThat(preview(reading, "id,time,ticker,side,price,qty,status,cancel time\n")
                        .guess()
                        .layout())
                .isEqualTo(Layout.ORDER_TABLE);
        assertThat(preview(reading, "10:00:00,AFKS,B,15,3\n").guess().columns())
                .isEqualTo(Map.of(Field.TIME, "1", Field.SIDE, "3"));
    }

    @Test
    void aWrongMappingFileIsRefusedWithItsLine() throws IOException {
        Path file = Files.writeString(folder.resolve("m.json"), "{\n\"layout\": \"trades\",\n\"lots\": \"many\"}");
        assertThatThrownBy(() -> ColumnMapping.read(file)).hasMessageContaining("line 3: The mapping’s entry “lots”");
        Files.writeString(file, "{\"layout\": \"trades\", \"columns\": {\"time\": \"t\"}}");
        assertThatThrownBy(() -> ColumnMapping.read(file)).hasMessageEndingWith("No column holds “Trade number”.");
    }

    private static TablePreview preview(Reading reading, String file) {
        return ((UnknownTable) reading.refusal(file)).preview();
    }
}
