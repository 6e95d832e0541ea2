package org.kvant.web.programs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.kvant.testing.Client;
import org.kvant.testing.Reply;

/** An admin at work on one draft, over HTTP. */
public record Drafting(Client admin, String url) {
    static final String SPREAD = "row/main/MAGN/1_2:spread";

    static Drafting of(Client admin, String program, int version) {
        return new Drafting(
                admin,
                admin.post("/admin" + ProgramUrls.version(program, version) + "/draft")
                        .location());
    }

    /** A draft of share-futures with another spread for MAGN in quantum 1. */
    public static Drafting withSpread(Client admin, String spread) {
        return withSpread(admin, 1, spread);
    }

    public static Drafting withSpread(Client admin, int version, String spread) {
        Drafting draft = of(admin, "share-futures", version);
        assertThat(draft.post("", SPREAD, spread).status()).isEqualTo(303);
        return draft;
    }

    /** Waits for a replay to end. */
    static Reply impact(Client client, String url) {
        Reply reply = client.get(url);
        for (int tries = 0; tries < 200 && reply.body().contains("hx-get"); tries++) {
            reply = client.get(url);
        }
        return reply;
    }

    String revision() {
        return admin.get(url + "/yaml").find("name=\"revision\" value=\"(\\d+)");
    }

    String yaml() {
        return admin.get(url + "/download").body();
    }

    /** Against the latest revision. */
    Reply post(String part, String... fields) {
        return admin.post(
                url + part,
                Stream.concat(Stream.of("revision", revision()), Stream.of(fields))
                        .toArray(String[]::new));
    }

    /** Confirms whatever it is warned of. */
    public Reply publish(String from, String note) {
        Reply reply = post("/publish", "from", from, "note", note);
        return reply.body().contains("Read the warnings")
                ? post(
                        "/publish",
                        "from",
                        from,
                        "note",
                        note,
                        "accepted",
                        reply.find("name=\"accepted\" value=\"(\\w+)"))
                : reply;
    }
}
