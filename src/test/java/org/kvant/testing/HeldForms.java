package org.kvant.testing;

import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Presses the buttons that send a held form again. */
public final class HeldForms {
    private static final Pattern FORM = Pattern.compile("(?s)<form [^>]*action=\"([^\"]*)\"(.*?)</form>");
    private static final Pattern HIDDEN = Pattern.compile("type=\"hidden\" name=\"([^\"]*)\"(?: value=\"([^\"]*)\")?");

    private HeldForms() {}

    public static boolean asksToConfirm(Reply reply) {
        return reply.body().contains("id=\"confirm\"");
    }

    /** Confirms, whatever the page questions. Any other reply is returned as it is. */
    public static Reply confirmed(Client client, Reply reply) {
        return asksToConfirm(reply) ? press(client, reply, "id=\"confirm\"", "_sure", "on") : reply;
    }

    /** The oldest request that this admin may approve. */
    public static Reply approve(Client admin) {
        return confirmed(admin, press(admin, admin.get("/admin/approvals"), " approve\""));
    }

    /** Sends the hidden fields of the page's first form that holds the marker, with further ones. */
    public static Reply press(Client client, Reply page, String marker, String... more) {
        MatchResult form = FORM.matcher(page.body())
                .results()
                .filter(each -> each.group(2).contains(marker))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No form with " + marker + " in " + page));
        Stream<String> fields = HIDDEN.matcher(form.group(2))
                .results()
                .filter(field -> !field.group(1).equals("_csrf"))
                .flatMap(field -> Stream.of(field.group(1), Objects.toString(field.group(2), "")))
                .map(HeldForms::unescaped);
        return client.post(
                unescaped(form.group(1)), Stream.concat(fields, Stream.of(more)).toArray(String[]::new));
    }

    private static String unescaped(String html) {
        return html.replace("&#34;", "\"")
                .replace("&#39;", "'")
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&amp;", "&");
    }
}
