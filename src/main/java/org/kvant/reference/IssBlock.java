package org.kvant.reference;

import java.util.Locale;
import org.kvant.input.Headings;

/** The blocks of an ISS reply. */
enum IssBlock {
    SECURITIES,
    HISTORY,
    TRADES,
    MARKETDATA,
    DATAVERSION,
    CURSOR,
    OTHER;

    static IssBlock named(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "securities" -> SECURITIES;
            case "history" -> HISTORY;
            case "trades" -> TRADES;
            case "marketdata" -> MARKETDATA;
            case "dataversion" -> DATAVERSION;
            case "history.cursor", "securities.cursor" -> CURSOR;
            default -> OTHER;
        };
    }

    /** An archive has no names of blocks, and the history in it is called securities. */
    static IssBlock of(String name, Headings headings) {
        IssBlock named = named(name);
        IssBlock shown = shownBy(headings);
        return named == OTHER || (named == SECURITIES && shown == HISTORY) ? shown : named;
    }

    private static IssBlock shownBy(Headings headings) {
        if (headings.hasAll("INDEX", "TOTAL", "PAGESIZE")) {
            return CURSOR;
        }
        if (headings.hasAll("data_version")) {
            return DATAVERSION;
        }
        if (headings.hasAll("SECID", "TRADENO")) {
            return TRADES;
        }
        if (!headings.hasAll("SECID") || headings.hasAll("PRICE")) {
            return OTHER;
        }
        if (headings.find("PREVSETTLEPRICE", "MINSTEP").isPresent()) {
            return SECURITIES;
        }
        // Live quotes have a TRADEDATE and a SETTLEPRICE too, and must not pass for history.
        if (headings.find("SYSTIME", "UPDATETIME", "SEQNUM", "BID", "OFFER", "LAST")
                .isPresent()) {
            return MARKETDATA;
        }
        boolean closing = headings.find("SETTLEPRICE", "SETTLEPRICEDAY", "CLOSE", "VOLUME")
                .isPresent();
        if (closing && headings.hasAll("TRADEDATE")) {
            return HISTORY;
        }
        return headings.hasAll("TRADE_SESSION_DATE") ? MARKETDATA : OTHER;
    }
}
