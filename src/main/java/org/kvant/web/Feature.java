package org.kvant.web;

import java.util.List;
import org.kvant.store.access.User;

/** A group of pages or API routes. */
public interface Feature {
    void declare(Routes routes);

    /** How many notices of this feature's the user has yet to see. */
    default long unread(User user) {
        return 0;
    }

    default List<MenuItem> menu() {
        return List.of();
    }
}
