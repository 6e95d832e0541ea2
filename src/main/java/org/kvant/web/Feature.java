package org.kvant.web;

import java.util.List;

/** A group of pages or API routes. */
public interface Feature {
    void declare(Routes routes);

    default List<MenuItem> menu() {
        return List.of();
    }
}
