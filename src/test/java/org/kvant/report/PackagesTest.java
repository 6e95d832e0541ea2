package org.kvant.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kvant.table.UnknownTable;
import org.kvant.tape.Contents;
import org.kvant.tape.FileSummary;
import org.kvant.tape.Tape;

class PackagesTest {
    private static final String LOG = Reading.ORDERS + "2026-06-02T10:00:00,A1,BR-9.26,7,buy,add,70,1\n";
    private static final String DICTIONARY = "DATE;ISIN;NUM_LEGS;ISIN_LEG;VOL\n02.06.2026;BRU6BRV6;2;BRU6;-1\n";

    private Reading reading;

    @BeforeEach
    void start(@TempDir Path folder) {
        reading = new Reading(folder);
    }

    @Test
    void entriesThatAreNoReportAreListedAndSkipped() {
        Map<String, byte[]> others = new TreeMap<>(Map.of(
                "dict.csv", Reading.utf8(DICTIONARY),
                "f07.csv", Reading.utf8("date;contract;settl\n2026/06/02;BR-9.26;70\n"),
                "fpos.csv",
                        Reading.utf8(
                                "date;kod;account;isin;pos_beg;pos_end;var_marg\n2026/06/02;A1;CL;BR-9.26;0;5;10.00\n"),
                "readme.txt", Reading.utf8("\"Reports of the day\nare inside.\n"),
                "notes.pdf", Reading.utf8("%PDF-1.7"),
                "index.html", Reading.utf8("<!DOCTYPE html><p>Reports"),
                "money.xml", Reading.utf8("<MICEX_DOC><CCX99><RECORDS Sum='1'/></CCX99></MICEX_DOC>"),
                "log.csv.sig", Reading.utf8("-----BEGIN PKCS7-----"),
                "table.dbf", new byte[] {3, 0, 0, 0, 5, 0, 0, 0, 0},
                "ticks.csv", Reading.utf8("SECCODE;BUYSELL;TIME;TRADENO;PRICE;VOLUME\nBRU6;S;100000010000;;70;3\n")));
        Map<String, byte[]> entries = new TreeMap<>(others);
        entries.put("log.csv", Reading.utf8(LOG));

        Contents contents = reading.tape(Packing.zip(entries)).contents();

        assertThat(contents.files()).extracting(FileSummary::name).containsExactly("file/log.csv");
        assertThat(contents.notices())
                .extracting(notice -> notice.what().toString())
                .containsExactlyElementsOf(others.keySet().stream()
                        .map(name -> "file/" + name + " was skipped, as a file of another kind")
                        .toList());
    }

    @Test
    void aTableOfSpreadsIsReadAndLeftOut() {
        Tape tape = reading.tape("id_deal;isin_id;isin_id_rd;code_buy;code_sell;swap_price\n5;1;2;A1;;-0.5\n");
        assertThat(Reading.notices(tape.contents().notices())).containsExactly("spread x1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bad.csv        | time,account,contract,order_id,side,action,price,quantity~2026-06-02T10:00:00,A1,BR-9.26,7,buy,add,x,1 | is not a number
            lacking.csv    | time,account,contract,order_id,side,action,price~2026-06-02T10:00:00,A1,BR-9.26,7,buy,add,70 | no column “quantity”
            headless.csv   | 2026-06-02T10:00:00,A1,BR-9.26,7,buy,add,70,1 | layout is not known
            own.csv        | ts,book,sym,ref,way,what,px,lots~2026-06-02T10:00:00,A1,BR-9.26,7,up,n,70,1 | layout is not known
            fordlog_A1.csv | Access denied | not an order log
            cut.xml        | <MICEX_DOC><SEM02><RECORDS | cut off
            sealed.p7e     | -----BEGIN PKCS7----- | signed or encrypted
            """)
    void aDamagedReportStillRefusesThePackage(String name, String text, String cause) {
        byte[] zip =
                Packing.zip(Map.of("log.csv", Reading.utf8(LOG), name, Reading.utf8(text.replace('~', '\n') + "\n")));
        assertThat(reading.refusal(zip)).hasMessageStartingWith("file/" + name).hasMessageContaining(cause);
    }

    @Test
    void aPackageWithNoReportIsRefusedAndItsTableCanStillBeMapped() {
        assertThat(reading.refusal(Packing.zip(List.of(Reading.utf8(DICTIONARY)))))
                .isInstanceOf(UnknownTable.class);
    }
}
