package org.kvant.web;

import java.util.List;
import java.util.stream.Stream;
import org.kvant.text.Message;

/**
 * A link in the top bar. The lowest {@code order} comes first, and is its role's home page.
 *
 * @param paths those under which the item is marked as the current one
 */
public record MenuItem(boolean forAdmins, int order, String href, Message label, List<String> paths) {
    public static MenuItem firm(int order, String href, Message label) {
        return new MenuItem(false, order, href, label, List.of(href));
    }

    public static MenuItem admin(int order, String href, Message label) {
        return new MenuItem(true, order, href, label, List.of(href));
    }

    /** With further paths that have no item of their own. */
    public MenuItem covering(String... others) {
        return new MenuItem(
                forAdmins,
                order,
                href,
                label,
                Stream.concat(paths.stream(), Stream.of(others)).toList());
    }
}
