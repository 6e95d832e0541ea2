package org.kvant.iss;

import java.io.ByteArrayInputStream;
import java.io.InputStream;

/** One reply, named by the query that it answers. */
public final class IssPage {
    private final String query;
    private final byte[] json;

    IssPage(String query, byte[] json) {
        this.query = query;
        this.json = json;
    }

    public String query() {
        return query;
    }

    public InputStream json() {
        return new ByteArrayInputStream(json);
    }

    int bytes() {
        return json.length;
    }
}
