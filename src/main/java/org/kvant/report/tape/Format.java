package org.kvant.report.tape;

import java.util.Locale;
import org.kvant.text.Message;

/** The kinds of report, as a receipt names them. */
public enum Format {
    ORDER_LOG,
    TRADE_REPORT,
    FORTS_ORDERS,
    FORTS_TRADES,
    PLAZA_TRADES,
    SPREADS,
    SEM02,
    SEM03,
    EQM06,
    QUIK_ORDERS,
    QUIK_TRADES,
    FIX,
    MAPPED;

    public Message title() {
        return Message.of("report.format-" + name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }
}
