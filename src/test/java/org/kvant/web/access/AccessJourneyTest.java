package org.kvant.web.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.testing.TestPortal.PASSWORD;

import com.google.zxing.qrcode.decoder.Decoder;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.time.Duration;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.kvant.service.access.PasswordLinks;
import org.kvant.service.access.Totp;
import org.kvant.testing.Browser;
import org.kvant.testing.TestPortal;
import org.kvant.text.Language;
import org.openqa.selenium.OutputType;

/** From an empty folder to a firm's user with a second factor and a token, in Chromium. */
class AccessJourneyTest {
    private static final int MODULE_PIXELS = 4;
    private static final int QUIET_MODULES = 4;

    @AutoClose
    final TestPortal portal = new TestPortal();

    @AutoClose
    final Browser browser = new Browser(portal);

    @Test
    void theFirstAdminBringsAFirmOnBoard() throws Exception {
        createTheFirstAdmin();
        String invitation = addAFirmAndInvite();
        useTheSwitches();
        browser.language(Language.RU).dark(true).phone().driver().manage().deleteAllCookies();
        takeUp(invitation);
    }

    private void createTheFirstAdmin() {
        PasswordLinks links = portal.access().links();
        String link = links.forFirstAdmin().orElseThrow();
        browser.open(link).type("[name=name]", "Duty admin").type("[name=login]", "admin");
        browser.type("[name=password]", PASSWORD)
                .type("[name=repeat]", "mistyped")
                .follow("main .btn-primary");
        assertThat(browser.text(".field-error")).isEqualTo("The two passwords differ.");
        check("first-admin");
        choosePassword();
        check("login");
        assertThat(links.forFirstAdmin()).isEmpty();
        assertThat(portal.anonymous().get(link).status()).isEqualTo(400);
        browser.signIn("admin", PASSWORD);
    }

    private String addAFirmAndInvite() {
        browser.open("/admin/firms").type("[name=name]", "Birch Trading").type("[name=id]", "birch");
        browser.follow("main .btn-primary").type("[name=accounts]", "b111001 b111002");
        browser.follow("[action*='/accounts?'] .btn-primary");
        browser.type("[action*='/users?'] [name=name]", "Birch desk").type("[name=login]", "desk@birch.example");
        browser.find("[name=totp]").click();
        String invitation = browser.follow("[action*='/users?'] .btn-primary").text(".secret code");
        check("user");
        assertThat(browser.open("/admin/firms/birch").text("main")).contains("B111002", "No password yet");
        check("firm");
        browser.open("/admin/users");
        check("users");
        browser.open("/admin/audit").type("[name=q]", "СЧЕТ").follow("main .btn-primary");
        assertThat(browser.findAll("tbody tr")).hasSize(2);
        return invitation.replace(portal.url(""), "");
    }

    private void useTheSwitches() {
        assertThat(browser.follow("[name=language]").text("h1")).isEqualTo("Журнал аудита");
        assertThat(browser.findAll("tbody tr")).hasSize(2);
        assertThat(theme()).isEqualTo("light");
        browser.find("#theme-menu").click();
        browser.follow("[name=theme][value=dark]");
        assertThat(theme()).isEqualTo("dark");
        check("audit");
    }

    private void takeUp(String invitation) throws Exception {
        assertThat(browser.open(invitation).text("h1")).isEqualTo("Задайте пароль");
        assertThat(theme()).isEqualTo("dark");
        choosePassword();
        browser.signIn("desk@birch.example", PASSWORD);
        check("two-factor");
        String secret = scanQrCode().replace("otpauth://totp/Kvant:desk%40birch.example?issuer=Kvant&secret=", "");
        browser.type("[name=code]", Totp.code(secret, portal.clock().instant())).type("[name=current]", PASSWORD);
        assertThat(browser.follow("main .btn-primary").text(".secret code").lines())
                .hasSize(10);
        check("account");

        browser.find(".navbar-toggler").click();
        browser.await(() -> browser.find("#user-menu").isDisplayed())
                .find("#user-menu")
                .click();
        check("menu");
        browser.follow("[action='/logout'] button").signIn("desk@birch.example", PASSWORD);
        portal.clock().advance(Duration.ofSeconds(30));
        browser.type("[name=code]", Totp.code(secret, portal.clock().instant())).follow("main .btn-primary");

        browser.open("/tokens").type("[name=name]", "ночная загрузка").follow("main .btn-primary");
        assertThat(portal.access().tokens().find(browser.text(".secret code"))).isPresent();
        check("tokens");
    }

    private String scanQrCode() throws Exception {
        BufferedImage image =
                ImageIO.read(new ByteArrayInputStream(browser.find(".qr").getScreenshotAs(OutputType.BYTES)));
        int modules = image.getWidth() / MODULE_PIXELS - 2 * QUIET_MODULES;
        boolean[][] dark = new boolean[modules][modules];
        for (int y = 0; y < modules; y++) {
            for (int x = 0; x < modules; x++) {
                dark[y][x] = (image.getRGB(centre(x), centre(y)) & 0xff) < 128;
            }
        }
        return new Decoder().decode(dark).getText();
    }

    private static int centre(int module) {
        return (module + QUIET_MODULES) * MODULE_PIXELS + MODULE_PIXELS / 2;
    }

    private void choosePassword() {
        browser.type("[name=password]", PASSWORD)
                .type("[name=repeat]", PASSWORD)
                .follow("main .btn-primary");
    }

    private String theme() {
        return browser.find("html").getDomAttribute("data-bs-theme");
    }

    private void check(String page) {
        browser.screenshot(Path.of("target/screenshots/access-" + page + ".png"))
                .assertClean();
    }
}
