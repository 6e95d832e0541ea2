package org.kvant.web;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Links within the portal. */
public final class Urls {
    private static final Pattern LOCAL = Pattern.compile("/(?![/\\\\])[!-~]*");

    private Urls() {}

    /** For one path segment or one query value. */
    public static String encode(Object value) {
        return URLEncoder.encode(value.toString(), StandardCharsets.UTF_8).replace("+", "%20");
    }

    /** The URL with one query parameter set, or dropped when the value is null or empty. */
    public static String with(String url, String name, @Nullable Object value) {
        String[] parts = url.split("\\?", 2);
        List<String> pairs = new ArrayList<>(parts.length == 2 ? List.of(parts[1].split("&", -1)) : List.of());
        pairs.removeIf(pair -> pair.isEmpty() || pair.equals(name) || pair.startsWith(name + "="));
        if (value != null && !value.toString().isEmpty()) {
            pairs.add(name + "=" + encode(value));
        }
        return pairs.isEmpty() ? parts[0] : parts[0] + "?" + String.join("&", pairs);
    }

    /** The target if it stays on this portal, else the home page. */
    public static String local(String target) {
        return LOCAL.matcher(target).matches() ? target : "/";
    }
}
