package org.kvant.web.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.kvant.testing.Browser;
import org.kvant.testing.Client;
import org.kvant.testing.Reply;
import org.kvant.testing.TestPortal;
import org.kvant.text.Language;

class FirmPagesTest {
    @AutoClose
    static final TestPortal PORTAL = new TestPortal();

    @Test
    void aRefusedFormKeepsItsInputAndShowsTheErrorInPlace() {
        Reply reply = PORTAL.signedIn(PORTAL.admin()).post("/admin/firms", "id", "no spaces", "name", "Kept <b>");
        assertThat(reply.status()).isEqualTo(422);
        assertThat(reply.body()).contains("value=\"Kept &lt;b>\"", "field-error");
    }

    @Test
    void onlyAnAdminSeesFirms() {
        assertThat(PORTAL.anonymous().get("/admin/firms").location()).isEqualTo("/login?next=%2Fadmin%2Ffirms");
        assertThat(PORTAL.signedIn(PORTAL.trader("alder")).get("/admin/firms").status())
                .isEqualTo(403);
        Client admin = PORTAL.signedIn(PORTAL.admin());
        assertThat(admin.get("/admin/firms?export=csv").body()).contains("alder,alder");
        assertThat(admin.get("/admin/firms?export=xlsx").status()).isEqualTo(200);
        assertThat(admin.get("/nowhere").status()).isEqualTo(404);
    }

    @Test
    void anAdminAddsAFirmInTheBrowser() {
        try (Browser browser = new Browser(PORTAL)) {
            browser.open("/login").assertClean().screenshot(Path.of("target/shots/login.png"));
            browser.signIn(PORTAL.admin()).open("/admin/firms");
            browser.type("[name=name]", "Birch Trading")
                    .type("[name=id]", "birch")
                    .follow("main .btn-primary");
            assertThat(browser.text("tbody")).contains("Birch Trading");
            browser.assertClean().screenshot(Path.of("target/shots/firms.png"));
            browser.language(Language.RU)
                    .dark(true)
                    .phone()
                    .open("/admin/firms")
                    .assertClean();
            browser.screenshot(Path.of("target/shots/firms-phone.png"));
            assertThat(browser.text("h1")).isEqualTo("Фирмы");
        }
    }
}
