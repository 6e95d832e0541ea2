package org.kvant.web.desk;

import java.util.Locale;
import org.kvant.text.Message;

/** The desk's pages, in the order of their tabs. */
public enum Tab {
    MONTH,
    COMPLIANCE,
    REWARD,
    PROJECTION,
    RANKING,
    WHAT_IF;

    private final String code = name().toLowerCase(Locale.ROOT).replace('_', '-');

    public String path() {
        return "/" + code;
    }

    public Message label() {
        return Message.of("desk.tab." + code);
    }
}
