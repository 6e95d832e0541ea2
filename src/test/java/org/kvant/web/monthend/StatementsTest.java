package org.kvant.web.monthend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.codec.digest.DigestUtils;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.kvant.service.Actor;
import org.kvant.statement.StatementSummary;
import org.kvant.testing.Client;
import org.kvant.testing.MadeUp;
import org.kvant.testing.Reply;
import org.kvant.testing.TestPortal;

class StatementsTest {
    @AutoClose
    final TestPortal portal = new TestPortal();

    @Test
    void aDraftIsMarkedOnEveryPageAndCountsNoDateStillToCome() throws IOException {
        MadeUp.twoFirmsThrough(MadeUp.june(10)).loadInto(portal);
        Client alder = portal.api("alder");

        List<String> pages = Documents.pages(alder.get(June.API + "statement.pdf?lang=en"));
        assertThat(pages)
                .hasSizeGreaterThan(1)
                .allSatisfy(page -> assertThat(page).contains("DRAFT", " of " + pages.size()));
        assertThat(pages.get(0)).contains("dates up to 15 Jun 2026").doesNotContain("signature");
        assertThat(Documents.pages(alder.get(June.API + "statement.pdf?lang=ru")))
                .allSatisfy(page -> assertThat(page).contains("ПРОЕКТ"));

        Map<String, List<Row>> sheets = Documents.sheets(alder.get(June.API + "statement.xlsx?lang=en"));
        assertThat(sheets.keySet()).allMatch(name -> name.endsWith("(draft)"));
        List<String> results = sheets.get("Daily detail (draft)").stream()
                .skip(1)
                .map(row -> row.getCellText(6))
                .toList();
        assertThat(results).containsOnly("Met", "Missed", "Report not yet sent").containsOnlyOnce("Missed");
        assertThat(sheets.get("Daily detail (draft)"))
                .filteredOn(row -> row.getCellText(6).startsWith("Report"))
                .allMatch(row -> row.getCellText(8).isEmpty());
    }

    @Test
    void aFinalStatementIsTheSameBytesForEver() throws IOException {
        June.ended(portal);
        June.close(portal);
        List<String> files = List.of(
                "statement.pdf?lang=ru", "statement.pdf?lang=en", "statement.xlsx?lang=ru", "statement.xlsx?lang=en");
        List<byte[]> first = files.stream()
                .map(file -> portal.api("alder").get(June.API + file).bytes())
                .toList();

        portal.access().firms().rename(Actor.SYSTEM, "alder", "Renamed");
        portal.clock().advance(Duration.ofDays(400));
        portal.restart();

        Client admin = portal.signedIn(portal.admin());
        for (int at = 0; at < files.size(); at++) {
            assertThat(portal.api("alder").get(June.API + files.get(at)).bytes())
                    .isEqualTo(first.get(at));
            assertThat(admin.get("/statements/2026-06/" + files.get(at) + "&firm=alder")
                            .bytes())
                    .isEqualTo(first.get(at));
        }
        assertThat(Documents.text(portal.api("alder").get(June.API + files.get(0))))
                .contains("Акт № 202606-001 от 03.07.2026", "за июнь 2026 г.", "рублей 00 копеек", "подпись")
                .doesNotContain("ПРОЕКТ", "Renamed");
    }

    @Test
    void aStatementExplainsItselfAndTellsNothingOfAnotherFirm() throws IOException {
        portal.clock().set(June.OVER);
        MadeUp exchange = MadeUp.twoFirmsThrough(MadeUp.june(23)).loadInto(portal);
        String both = exchange.ordersOf("alder") + exchange.ordersOf("birch").split("\n", 2)[1];
        portal.api(null).postBytes("/api/v1/uploads?firm=*&name=alder-and-birch.csv", June.bytes(both));
        assertThat(June.close(portal).status()).isEqualTo(200);
        Client alder = portal.api("alder");

        assertThat(Documents.text(alder.get(June.API + "statement.pdf?lang=en")))
                .contains("not rendered", "6 misses of 5 allowed", "MAGN 6 / 5 0 / 5", "no place", "version 1")
                .contains("100 100 33* 100", "—* —*")
                .contains(DigestUtils.sha256Hex(both), DigestUtils.sha256Hex(exchange.tradesOf("alder")))
                .doesNotContainIgnoringCase("birch")
                .doesNotContain(DigestUtils.sha256Hex(exchange.tradesOf("birch")));
        assertThat(Documents.sheets(alder.get(June.API + "statement.xlsx")).toString())
                .contains(DigestUtils.sha256Hex(both))
                .doesNotContainIgnoringCase("birch");
        assertThat(Documents.text(portal.api("birch").get(June.API + "statement.pdf?lang=en")))
                .contains("1 of 1, rating");
        assertThat(List.of(
                        alder.get(June.API + "statement.pdf?firm=birch"),
                        alder.get(June.API + "statement.xlsx?number=202606-002"),
                        alder.get("/api/v1/months/2019-01/statement.pdf"),
                        portal.api(null).get(June.API + "statement.pdf?firm=nobody")))
                .extracting(Reply::status)
                .containsOnly(404);
        assertThat(portal.api(null).get(June.API + "statement.pdf").status()).isEqualTo(400);
    }

    @Test
    void aRenderedInstrumentThatPaysNothingSaysWhy() throws IOException {
        new MadeUp()
                .future("BR-8.26", "BR", "2026-08-03", "0.01", "70")
                .future("BR-9.26", "BR", "2026-09-01", "0.01", "70")
                .participant("alder-1,alder,brent-gold-silver,ALDER,BR,1,2026-06-01,2026-06-02,")
                .loadReferenceInto(portal);

        assertThat(Documents.text(portal.api("alder").get(June.API + "statement.pdf?lang=en")))
                .contains("rendered: 1 of 1", "Fee rebate. Quantum 2");
    }

    @Test
    void moneyIsNumbersAndNamesAreInert() throws IOException {
        June.ended(portal);
        String name = "=SUM(A1) <b>\"Q\" & 'A'</b> <img src='a.png'/>";
        portal.access().firms().rename(Actor.SYSTEM, "alder", name);
        June.close(portal);
        Client alder = portal.api("alder");

        assertThat(Documents.text(alder.get(June.API + "statement.pdf?lang=en")))
                .contains(name);
        Map<String, List<Row>> sheets = Documents.sheets(alder.get(June.API + "statement.xlsx?lang=en"));
        assertThat(sheets.values().stream()
                        .flatMap(List::stream)
                        .flatMap(Row::stream)
                        .filter(Objects::nonNull))
                .noneMatch(cell -> cell.getType() == CellType.FORMULA)
                .anyMatch(cell -> cell.getText().startsWith(name));
        BigDecimal reward = June.reward(portal, "alder");
        assertThat(sheets.get("Statement"))
                .filteredOn(row -> row.getCellText(0).equals("Total payable"))
                .singleElement()
                .satisfies(row -> assertThat(row.getCell(1).asNumber()).isEqualByComparingTo(reward));
        assertThat(StatementSummary.sum(sheets.get("Lines").stream()
                        .skip(1)
                        .map(row -> row.getCell(3).asNumber())))
                .isEqualByComparingTo(reward)
                .isPositive();
    }
}
