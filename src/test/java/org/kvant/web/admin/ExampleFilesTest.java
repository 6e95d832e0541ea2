package org.kvant.web.admin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.web.admin.AdminFixture.applied;

import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.kvant.testing.Client;
import org.kvant.testing.Reply;
import org.kvant.testing.TestPortal;

/** The sample files of the upload pages are taken as they are, and make a day together. */
class ExampleFilesTest {
    @AutoClose
    final TestPortal portal = new TestPortal();

    @Test
    void eachIsOfferedAndAccepted() {
        Client admin = portal.signedIn(portal.admin());
        for (String name : List.of("calendar", "contracts", "prices", "participants")) {
            admin.follow(applied(
                    admin,
                    admin.postFile(
                            "/admin/reference/uploads",
                            "files",
                            name + ".csv",
                            offered(admin, "/admin/reference/uploads", name))));
        }
        Client firm = portal.signedIn(portal.trader("sample"));
        for (String name : List.of("orders", "trades")) {
            assertThat(firm.postBytes("/uploads?name=" + name + ".csv", offered(firm, "/uploads", name))
                            .status())
                    .isEqualTo(200);
        }
        assertThat(AdminFixture.result(portal, "presence.csv"))
                .containsPattern("sample-1,.*2026-06-02,MAGN,1,MAGN-6.26,.*,true");
        assertThat(AdminFixture.csv(firm, "/uploads?q=accepted")).hasSize(2);
        assertThat(AdminFixture.csv(firm, "/uploads?q=trades")).hasSize(1);
        for (String name : List.of("presence", "volumes", "market-trades")) {
            Reply loaded = admin.postBytes(
                    "/differences/checks?name=" + name + ".csv", offered(admin, "/differences/checks", name));
            assertThat(loaded.status()).as("%s", loaded).isEqualTo(200);
        }
    }

    private static byte[] offered(Client client, String page, String name) {
        return client.get(client.get(page).find("href=\"([^\"]*)\" download=\"" + name + ".csv"))
                .bytes();
    }
}
