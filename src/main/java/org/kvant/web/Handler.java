package org.kvant.web;

import java.io.IOException;

@FunctionalInterface
public interface Handler {
    void handle(Request request) throws IOException;
}
