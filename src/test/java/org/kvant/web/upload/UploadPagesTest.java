package org.kvant.web.upload;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.testing.MadeUp.june;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kvant.testing.Browser;
import org.kvant.testing.Client;
import org.kvant.testing.MadeUp;
import org.kvant.testing.Reply;
import org.kvant.testing.TestPortal;
import org.kvant.text.Language;
import org.kvant.web.Urls;
import org.openqa.selenium.support.ui.Select;

class UploadPagesTest {
    private static final MadeUp MONTH = MadeUp.twoFirmsThrough(june(30));
    private static final String OWN_LAYOUT = """
            Когда;Тикер;Номер заявки;Направление;Событие;Почём;Сколько
            %1$s 10:00:00;MAGN-6.26;1;лонг;встала;9 990;50
            %1$s 10:00:00;MAGN-6.26;2;шорт;встала;10 010;50
            %1$s 11:00:00;MAGN-6.26;1;лонг;ушла;9 990;50
            """;

    @AutoClose
    static final TestPortal PORTAL = new TestPortal();

    @AutoClose
    static final Browser BROWSER = new Browser(PORTAL);

    @TempDir
    static Path scratch;

    @BeforeAll
    static void enrol() {
        MadeUp.twoFirmsThrough(june(30))
                .enrol("cedar", "share-futures", "MAGN", "1")
                .loadReferenceInto(PORTAL);
    }

    @Test
    void aReceiptAccountsForEveryRow() throws IOException {
        String orders = MONTH.ordersOf("birch")
                + "2026-06-02T12:00:00,OTHER,MAGN-6.26,1,buy,add,9000,1,limit\n"
                + "2026-06-02T12:00:00,BIRCH,NOPE-6.26,2,buy,add,9000,1,limit\n"
                + "2026-06-02T12:00:00,BIRCH,MAGN-6.26,3,buy,cancel,9000,1,limit\n";
        BROWSER.language(Language.EN).signIn(PORTAL.trader("birch")).open("/uploads");

        choose(Files.writeString(scratch.resolve("birch.csv"), orders), "accepted");
        BROWSER.assertClean().follow("#uploads a").assertClean();

        assertThat(BROWSER.text("[data-use=USED]")).contains("105");
        assertThat(BROWSER.text("[data-use=NO_OBLIGATION]")).contains("32", "MAGN-9.26");
        assertThat(BROWSER.text("[data-use=NOT_ENROLLED]")).contains("OTHER");
        assertThat(BROWSER.text("[data-use=UNKNOWN_CONTRACT]")).contains("NOPE-6.26");
        assertThat(BROWSER.text("main"))
                .contains(
                        "1 Jun 2026 – 30 Jun 2026 (21 dates)",
                        "never added",
                        "line " + orders.lines().count());
        BROWSER.language(Language.RU)
                .dark(true)
                .phone()
                .open(BROWSER.driver().getCurrentUrl().replace(PORTAL.url(""), ""))
                .assertClean();
        BROWSER.dark(false).desktop();
    }

    @Test
    void anUnknownTableIsMappedOnceAndThenReadByTheApiToo() throws IOException {
        BROWSER.language(Language.RU).signIn(PORTAL.trader("cedar")).open("/uploads");
        choose(Files.writeString(scratch.resolve("own.csv"), OWN_LAYOUT.formatted("02.06.2026")), "rejected");
        BROWSER.follow("#uploads a").assertClean().follow("#map-columns").assertClean();

        pick("#layout", "ORDER_LOG");
        String[] columns = {
            "TIME",
            "Когда",
            "CONTRACT",
            "Тикер",
            "ORDER_ID",
            "Номер заявки",
            "SIDE",
            "Направление",
            "ACTION",
            "Событие",
            "PRICE",
            "Почём",
            "QUANTITY",
            "Сколько"
        };
        for (int at = 0; at < columns.length; at += 2) {
            pick("#column-" + columns[at], columns[at + 1]);
        }
        for (String[] word : new String[][] {
            {"SIDE:лонг", "BUY"}, {"SIDE:шорт", "SELL"}, {"ACTION:встала", "ADD"}, {"ACTION:ушла", "CANCEL"}
        }) {
            pick("[name='word:" + word[0] + "']", word[1]);
        }
        assertThat(BROWSER.text("#problems")).isNotBlank();
        BROWSER.assertClean();
        BROWSER.type("#account", "cedar");
        BROWSER.follow("#save")
                .await(() -> !BROWSER.findAll("[data-status=accepted]").isEmpty());

        Client api = PORTAL.api("cedar");
        api.postBytes(
                "/api/v1/uploads?name=next.csv",
                OWN_LAYOUT.formatted("03.06.2026").getBytes(UTF_8));
        PORTAL.application().finishJobs();
        assertThat(api.get("/api/v1/months/2026-06/presence.csv").body())
                .contains(
                        "2026-06-02,MAGN,1,MAGN-6.26,50,50,22680.000,3600.000",
                        "2026-06-03,MAGN,1,MAGN-6.26,50,50,22680.000,3600.000");
        assertThat(PORTAL.signedIn(PORTAL.trader("birch")).get("/mappings/1").status())
                .isEqualTo(404);
    }

    @Test
    void aFilesNameAndCellsStayText() {
        String name = "=1+1\"<img src=x>\r\nSet-Cookie: a=b";
        String file =
                "time,account,contract,order_id,side,action,price,quantity\n2026-06-02T12:00:00,ALDER,X,1,<script>alert(1)</script>,add,1,1\n";
        String id = PORTAL.api("alder")
                .postBytes("/api/v1/uploads?name=" + Urls.encode(name), file.getBytes(UTF_8))
                .find("\"id\":(\\d+)");
        PORTAL.application().finishJobs();
        Client alder = PORTAL.signedIn(PORTAL.trader("alder"));

        assertThat(alder.get("/uploads").body() + alder.get("/uploads/" + id).body())
                .contains("&lt;img src=x&gt;", "&lt;script&gt;")
                .doesNotContain("<img src=x", "<script>alert");
        assertThat(alder.get("/uploads?export=csv").body()).contains("'=1+1").doesNotContain("\nSet-Cookie");
        Reply download = alder.get("/uploads/" + id + "/file");
        assertThat(download.body()).isEqualTo(file);
        assertThat(download.header("Content-Disposition")).doesNotContain("<", "\n");
    }

    private static void choose(Path file, String status) {
        BROWSER.find("[type=file]").sendKeys(file.toString());
        BROWSER.await(() -> !BROWSER.findAll("[data-status=" + status + "]").isEmpty());
    }

    /** The form is drawn anew after each change. */
    private static void pick(String css, String value) {
        Select select = new Select(BROWSER.find(css));
        if (!value.equals(select.getFirstSelectedOption().getDomAttribute("value"))) {
            BROWSER.driver().executeScript("document.querySelector('#mapping').dataset.old = 'yes'");
            select.selectByValue(value);
            BROWSER.await(() ->
                    BROWSER.findAll("[data-old], .htmx-settling, .htmx-added").isEmpty());
        }
    }
}
