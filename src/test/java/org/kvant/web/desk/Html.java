package org.kvant.web.desk;

import static org.assertj.core.api.Assertions.assertThat;

import org.kvant.testing.Reply;

/** Reads a page as its reader would. */
final class Html {
    private Html() {}

    static String text(Reply reply) {
        assertThat(reply.status()).as("%s", reply).isEqualTo(200);
        return plain(reply.body());
    }

    /** Of the element with an id, which must not hold another of its own tag. */
    static String text(Reply reply, String tag, String id) {
        return plain(reply.find("(?s)<" + tag + " [^>]*id=\"" + id + "\"[^>]*>(.*?)</" + tag + ">"));
    }

    static String figure(Reply reply, String id) {
        return text(reply, "p", id);
    }

    static String rows(Reply reply, String id) {
        return text(reply, "tbody", id);
    }

    private static String plain(String html) {
        return html.replaceAll("<[^>]*>", " ").replaceAll("[\\s\\u00a0]+", " ").strip();
    }
}
