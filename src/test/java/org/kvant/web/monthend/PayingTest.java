package org.kvant.web.monthend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.testing.HeldForms.confirmed;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.kvant.statement.Billing;
import org.kvant.testing.Client;
import org.kvant.testing.MadeUp;
import org.kvant.testing.Reply;
import org.kvant.testing.TestPortal;

class PayingTest {
    private static final String FIRST = "/statements/202606-001";

    @AutoClose
    final TestPortal portal = new TestPortal();

    private Client admin;

    /** Alder's month comes to 31,000.05, so that its VAT needs rounding. */
    @BeforeEach
    void anEndedMonth() {
        June.ended(portal);
        admin = portal.signedIn(portal.admin());
        admin.follow(confirmed(
                admin,
                June.adjust(
                        admin,
                        new BigDecimal("31000.05")
                                .subtract(June.reward(portal, "alder"))
                                .toPlainString())));
    }

    @Test
    void theActAndTheRegisterCarryTheDetailsAndVatOfTheClose() throws IOException {
        June.stateDetails(admin);
        assertThat(admin.get("/admin/months/2026-06").body())
                .contains("2 statements lack what accounting needs", "a VAT setting");
        June.vat(admin, "", "2025-01-01", "ON_TOP", "20");
        June.vat(admin, "", "2026-06-30", "ON_TOP", "22%");
        June.vat(admin, "", "2026-07-01", "ON_TOP", "25");
        June.vat(admin, "birch", "2025-01-01", "EXEMPT", "");
        assertThat(June.close(portal).body()).contains("\"total\":31000.05,\"vat\":6820.01,\"payable\":37820.06");
        June.details(admin, "alder", "name", "Renamed");
        June.vat(admin, "", "2026-06-30", "INCLUDED", "22");

        assertThat(pdf("alder", "ru"))
                .contains(
                        "ООО «Пример alder», ИНН 7702077840, КПП 997950001",
                        "р/с 40602810700000000025",
                        "Договор № ММ-17 от 15.01.2026",
                        "Итого без НДС: 31 000,05",
                        "НДС 22%: 6 820,01",
                        "Итого к выплате: 37 820,06",
                        "Тридцать семь тысяч восемьсот двадцать рублей 06 копеек",
                        "с 30.05.2026 по 30.06.2026 (сессии выходного дня до 01.06.2026")
                .doesNotContain("Renamed");
        assertThat(pdf("birch", "ru")).contains("Без НДС");
        assertThat(Documents.sheets(portal.api("alder").get(June.API + "statement.xlsx?lang=en"))
                        .get("Statement")
                        .toString())
                .contains("INN 7702077840", "6820.01", "37820.06");
        assertThat(register())
                .contains(
                        ",37820.06,,6820.01,VAT at 22%,ООО «Пример alder»,7702077840,997950001,",
                        ",049805746,40602810700000000025,30101810800000000746,");

        byte[] issued =
                portal.api("alder").get(June.API + "statement.pdf?lang=ru").bytes();
        assertThat(confirmed(admin, admin.post("/admin" + FIRST + "/reissue")).location())
                .isEqualTo(FIRST + "-1");
        assertThat(pdf("alder", "en"))
                .contains(
                        "Renamed",
                        "Including VAT at 22%: 5,590.17",
                        "Total payable: 31,000.05",
                        "previous statement: −6,820.01");
        assertThat(portal.api("alder")
                        .get(June.API + "statement.pdf?lang=ru&number=202606-001")
                        .bytes())
                .isEqualTo(issued);
    }

    @Test
    void vatThatNobodyHasStatedIsNotShownAsZero() throws IOException {
        assertThat(June.close(portal).body()).contains("\"total\":31000.05}");
        assertThat(pdf("alder", "en")).contains("VAT is not stated");
    }

    @Test
    void aStatementIsAcceptedThenPaidAndItsCorrectionPaysOnlyTheDifference() {
        June.close(portal);
        Client alder = portal.signedIn(portal.trader("alder"));
        Client birch = portal.signedIn(portal.trader("birch"));
        assertThat(List.of(birch.get(FIRST), birch.post(FIRST + "/accept")))
                .extracting(Reply::status)
                .containsOnly(404);
        assertThat(pay(FIRST, "2026-07-03").body()).contains("has not accepted");

        alder.follow(alder.post(FIRST + "/accept"));
        assertThat(admin.get("/admin/overview").body()).contains("1 accepted statement awaits payment");
        assertThat(List.of(pay(FIRST, "2026-07-02"), pay(FIRST, "2026-07-04")))
                .extracting(Reply::status)
                .containsOnly(422);
        admin.follow(pay(FIRST, "2026-07-03"));
        assertThat(pay(FIRST, "2026-07-03").body()).contains("Nothing is left to pay");
        assertThat(register()).endsWith(",Paid,31000.05,0.00");

        confirmed(admin, June.adjust(admin, "10.10"));
        assertThat(register()).endsWith(",Awaits acceptance,31000.05,10.10");
        assertThat(alder.post(FIRST + "/accept").body()).contains("has replaced statement");
        alder.follow(alder.post(FIRST + "-1/accept"));
        admin.follow(pay(FIRST + "-1", "2026-07-03"));
        assertThat(register()).endsWith(",Paid,31010.15,0.00");
        assertThat(admin.post("/admin" + FIRST + "/unpaid").status()).isEqualTo(422);
        admin.follow(admin.post("/admin" + FIRST + "-1/unpaid"));
        assertThat(register()).endsWith(",Accepted,31000.05,10.10");
    }

    @Test
    void aMistypedDetailOrRateIsRefusedBesideItsField() {
        Map.of(
                        "inn",
                        "7702077841",
                        "kpp",
                        "99795000",
                        "bic",
                        "04980574",
                        "account",
                        "40602810700000000026",
                        "correspondent",
                        "30101810800000000747",
                        "agreement-date",
                        "2027-01-01")
                .forEach((field, value) -> assertThat(
                                June.details(admin, "alder", field, value).body())
                        .as(field)
                        .containsPattern("name=\"" + field + "\"[^>]*aria-invalid"));
        assertThat(Stream.of("", "0.22", "220", "-1"))
                .allMatch(rate ->
                        June.vat(admin, "", "2026-01-01", "ON_TOP", rate).status() == 422);
        assertThat(portal.stores().billing().of("alder", MadeUp.june(30))).isEqualTo(Billing.NONE);
    }

    private Reply pay(String statement, String date) {
        return admin.post("/admin" + statement + "/paid", "date", date, "reference", "417");
    }

    private String register() {
        return admin.get("/admin/months/2026-06?export=csv")
                .body()
                .lines()
                .filter(line -> line.contains("202606-001"))
                .findFirst()
                .orElseThrow();
    }

    private String pdf(String firm, String language) throws IOException {
        return Documents.text(portal.api(firm).get(June.API + "statement.pdf?lang=" + language));
    }
}
