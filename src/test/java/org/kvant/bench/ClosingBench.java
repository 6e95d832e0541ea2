package org.kvant.bench;

import java.nio.file.Path;
import java.util.List;
import org.kvant.testing.Client;
import org.kvant.testing.Jar;
import org.kvant.testing.TestPortal;

/** The closing page at its worst: the crowd's logs have no fills, so each firm has a doubt in each instrument. */
final class ClosingBench {
    private ClosingBench() {}

    static void run(Path folder) throws Exception {
        Crowd crowd = new Crowd(2);
        Path data = folder.resolve("data");
        crowd.store(folder.resolve("workspace"), data);
        String page = "/admin/months/" + crowd.shownMonth().minusMonths(1);
        try (Jar.Server server = new Jar(folder, List.of("-Xmx1g")).serve(data)) {
            Client admin = server.client().signIn(Crowd.ADMIN, TestPortal.PASSWORD);
            for (String view : List.of("the first view after a start", "the second view")) {
                System.out.printf(
                        "  %s: %.1f s%n",
                        view, Pairs.seconds(() -> {
                            if (admin.get(page).status() != 200) {
                                throw new IllegalStateException(page + " did not open");
                            }
                            return page;
                        }));
            }
        }
    }
}
