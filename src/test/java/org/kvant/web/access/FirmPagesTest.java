package org.kvant.web.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.kvant.program.Participant;
import org.kvant.service.Actor;
import org.kvant.store.audit.AuditQuery;
import org.kvant.testing.Client;
import org.kvant.testing.Reply;
import org.kvant.testing.TestPortal;
import org.kvant.text.Message;
import org.kvant.web.Urls;

/** Firms and their accounts, and the audit log that they leave. */
class FirmPagesTest {
    @AutoClose
    static final TestPortal PORTAL = new TestPortal();

    private final Client admin = PORTAL.signedIn(PORTAL.admin());

    @Test
    void aRefusedFormKeepsItsInputAndShowsTheErrorInPlace() {
        Reply reply = admin.post("/admin/firms", "id", "no spaces", "name", "Kept");
        assertThat(reply.status()).isEqualTo(422);
        assertThat(reply.body())
                .contains("value=\"Kept\"", "value=\"no spaces\"")
                .containsOnlyOnce("cannot be a firm");
        assertThat(reply.find("class=\"field-error\"[^>]*>([^<]*)")).contains("cannot be a firm");
    }

    @Test
    void onlyTheRefusedFormOfAPageIsRefilled() {
        PORTAL.firm("elm");
        String page = admin.post("/admin/firms/elm/users", "name", "Typed name", "login", "!")
                .body();
        assertThat(page).containsOnlyOnce("value=\"Typed name\"").contains("value=\"elm\"");
    }

    @Test
    void anAccountIsNeverInTwoFirmsAndARefusalAddsNone() {
        PORTAL.firm("alder", "a1");
        PORTAL.firm("birch");
        long entries = auditEntries();
        assertThat(admin.post("/admin/firms/birch/accounts", "accounts", "B1, A1")
                        .body())
                .contains("belongs to the firm alder");
        PORTAL.firm("alder", "A1");
        assertThat(accounts("birch")).isEmpty();
        assertThat(auditEntries()).isEqualTo(entries);

        assertThat(admin.post("/admin/firms/birch/accounts/remove?account=A1").status())
                .isEqualTo(404);
        admin.post("/admin/firms/alder/accounts/remove?account=A1");
        admin.post("/admin/firms/birch/accounts", "accounts", "b1; a1");
        assertThat(accounts("birch")).containsExactly("A1", "B1");
    }

    @Test
    void anAccountThatWasEverEnrolledStays() {
        PORTAL.firm("cedar", "KEPT");
        LocalDate start = LocalDate.of(2026, 1, 5);
        PORTAL.stores()
                .participants()
                .save(new Participant(
                        "cedar-metals",
                        "cedar",
                        "metals",
                        List.of("KEPT"),
                        List.of(),
                        List.of(),
                        start,
                        start.plusDays(9),
                        null));
        assertThat(admin.post("/admin/firms/cedar/accounts/remove?account=KEPT").body())
                .contains("participant cedar-metals");
        assertThat(accounts("cedar")).containsExactly("KEPT");
    }

    @Test
    void theAuditLogIsSearchedInEitherLanguageAndAnyCase() {
        assertThat(admin.follow(admin.post("/admin/firms", "id", "ёлка", "name", "Ёлка Капитал"))
                        .status())
                .isEqualTo(200);
        assertThat(List.of(
                        "q=" + Urls.encode("КАПИТАЛ елка"),
                        "q=" + Urls.encode("СОЗДАНА admin"),
                        "q=CREATED",
                        "firm=" + Urls.encode("ёлка")))
                .allSatisfy(query -> assertThat(found(query)).contains("admin,ёлка,Firm “Ёлка Капитал” created."));
        assertThat(List.of(
                        "q=%25",
                        "q=" + Urls.encode("капитал renamed"), "q=" + Urls.encode("' OR 1=1 --"), "firm=alder"))
                .allSatisfy(query -> assertThat(found(query)).doesNotContain("Капитал"));
    }

    @Test
    void theAuditLogIsPagedAndCutAtMoscowsMidnight() {
        PORTAL.clock().advance(Duration.ofHours(12));
        PORTAL.stores().database().write(() -> {
            for (int number = 1; number <= 51; number++) {
                PORTAL.access()
                        .audit()
                        .record(Actor.SYSTEM, null, Message.of("portal.actor-user", "deed-" + number + "."));
            }
        });
        admin.signIn("admin", TestPortal.PASSWORD);
        assertThat(admin.get("/admin/audit?q=deed").body())
                .contains("deed-51.", "deed-2.", "q=deed&amp;page=2")
                .doesNotContain("deed-1.");
        assertThat(admin.get("/admin/audit?q=deed&page=9").body()).contains("deed-1.", "51–51 of 51");
        assertThat(found("q=deed&from=2026-06-16&to=2026-06-16").lines()).hasSize(52);
        assertThat(found("q=deed&to=2026-06-15").lines()).hasSize(1);
        assertThat(admin.get("/admin/audit?from=yesterday").status()).isEqualTo(400);
    }

    @Test
    void usersTextStaysText() {
        String text = "=1+1\"'><script>alert(1)</script>\r\n{0}";
        admin.post("/admin/firms", "id", "fir", "name", text);
        admin.post("/admin/firms/fir/users", "login", "fir.user", "name", text);
        admin.post("/tokens", "firm", "fir", "name", text);
        for (String path :
                List.of("/admin/firms", "/admin/firms/fir", "/admin/users", "/tokens", "/admin/audit?firm=fir")) {
            assertThat(admin.get(path).body())
                    .as(path)
                    .contains("&lt;script&gt;alert(1)&lt;/script&gt; {0}")
                    .doesNotContain("<script>alert");
        }
        for (String path : List.of("/admin/firms?", "/admin/firms/fir?table=users&", "/admin/users?", "/tokens?")) {
            assertThat(admin.get(path + "export=csv").body()).as(path).contains(",\"'=1+1\"\"'><script>");
            assertThat(admin.get(path + "export=xlsx").header("Content-Disposition"))
                    .matches("attachment; filename=\"[a-z-]+\\.xlsx\".*");
        }
        assertThat(List.of(
                        admin.get("/admin/audit?q=" + Urls.encode(text)),
                        admin.get("/admin/audit?to=" + Urls.encode(text)),
                        admin.post("/admin/firms", "id", text, "name", text),
                        admin.post("/login?_back=" + Urls.encode(text), "login", text)))
                .allSatisfy(reply -> assertThat(reply.body())
                        .contains("&lt;script")
                        .doesNotContain("<script>alert", "\"'>&lt;script>"));
    }

    private String found(String query) {
        return admin.get("/admin/audit?export=csv&" + query).body();
    }

    private static long auditEntries() {
        return PORTAL.access().audit().count(Actor.SYSTEM, AuditQuery.ALL);
    }

    private static List<String> accounts(String firm) {
        return PORTAL.access().firms().accounts(Actor.SYSTEM, firm);
    }
}
