package org.kvant.web;

import org.kvant.text.Message;

/** A link in the top bar. The lowest {@code order} comes first, and is its role's home page. */
public record MenuItem(boolean forAdmins, int order, String href, Message label) {
    public static MenuItem firm(int order, String href, Message label) {
        return new MenuItem(false, order, href, label);
    }

    public static MenuItem admin(int order, String href, Message label) {
        return new MenuItem(true, order, href, label);
    }
}
