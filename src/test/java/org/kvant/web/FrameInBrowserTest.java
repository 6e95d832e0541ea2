package org.kvant.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.kvant.service.Actor;
import org.kvant.testing.Browser;
import org.kvant.testing.TestPortal;
import org.kvant.text.Language;
import org.kvant.text.Message;
import org.kvant.text.Refusal;
import org.kvant.web.access.DemoLogin;

/** What the layout and its script give every feature, under the content security policy. */
class FrameInBrowserTest {
    @AutoClose
    static final TestPortal PORTAL = new TestPortal();

    @AutoClose
    static final Portal SERVER = start();

    @AutoClose
    static final Browser BROWSER = new Browser(path -> "http://127.0.0.1:" + SERVER.port() + path);

    private static final class Busy implements Feature {
        private static final List<String> LABELS =
                List.of("Обзор", "Месяцы", "Программы", "Участники", "Справочники", "Загрузки", "Споры");

        @Override
        public void declare(Routes routes) {
            routes.post(
                    "/fragment", Access.SIGNED_IN, request -> request.context().html("<b id='swapped'>new</b>"));
            routes.post("/refused", Access.SIGNED_IN, request -> {
                throw new Refusal(Message.of("portal.actor-user", "<i>not so</i>"));
            });
        }

        @Override
        public List<MenuItem> menu() {
            return IntStream.range(0, LABELS.size())
                    .mapToObj(at ->
                            MenuItem.admin(100 + at, "/admin/" + at, Message.of("portal.actor-user", LABELS.get(at))))
                    .toList();
        }
    }

    private static Portal start() {
        DemoLogin demo = new DemoLogin(PORTAL.admin().login(), TestPortal.PASSWORD, Message.of("users.exchange-admin"));
        return PORTAL.application()
                .portalWith(List.of(demo), List.of(new Busy()))
                .start("127.0.0.1", 0);
    }

    @Test
    void aDemoLoginIsOneClickAndTenMenuItemsFitOneLine() {
        BROWSER.language(Language.RU)
                .open("/login")
                .screenshot(Path.of("target/screenshots/frame-demo.png"))
                .assertClean();
        assertThat(BROWSER.follow(".demo-login").text("[aria-current=page]")).isEqualTo("Фирмы");
        assertThat(BROWSER.findAll(".sections a"))
                .hasSize(10)
                .map(link -> link.getRect().y)
                .containsOnly(BROWSER.find(".sections").getRect().y);
        BROWSER.screenshot(Path.of("target/screenshots/frame-menu.png"))
                .phone()
                .find(".navbar-toggler")
                .click();
        BROWSER.await(() -> BROWSER.find("#user-menu").isDisplayed());
        BROWSER.screenshot(Path.of("target/screenshots/frame-phone.png"))
                .assertClean()
                .desktop();
    }

    @Test
    void htmxSendsTheCsrfTokenAndShowsARefusalAsText() {
        BROWSER.signIn(PORTAL.admin()).driver().executeScript("htmx.ajax('POST', '/fragment', 'h1')");
        assertThat(BROWSER.text("#swapped")).isEqualTo("new");
        assertThat(BROWSER.consoleErrors()).isEmpty();
        BROWSER.driver().executeScript("htmx.ajax('POST', '/refused', 'h1')");
        assertThat(BROWSER.text("#trouble:not([hidden])")).isEqualTo("<i>not so</i>");
        assertThat(BROWSER.text("h1")).isEqualTo("new");
        assertThat(BROWSER.consoleErrors()).allMatch(error -> error.contains("422"));
    }

    @Test
    void aQuestionAnsweredNoChangesNothing() {
        PORTAL.firm("alder", "A1");
        BROWSER.signIn(PORTAL.admin())
                .open("/admin/firms/alder")
                .find("[data-confirm] button")
                .click();
        BROWSER.driver().switchTo().alert().dismiss();
        assertThat(PORTAL.access().firms().accounts(Actor.SYSTEM, "alder")).containsExactly("A1");
        BROWSER.follow("[data-confirm] button");
        assertThat(PORTAL.access().firms().accounts(Actor.SYSTEM, "alder")).isEmpty();
    }

    @Test
    void anErrorPageIsAProperPage() {
        assertThat(BROWSER.language(Language.EN).open("/nowhere").text("h1")).isEqualTo("Not found");
        assertThat(BROWSER.consoleErrors()).singleElement().asString().contains("404");
        BROWSER.assertClean();
    }
}
