package org.kvant.input;

import org.kvant.text.Message;

/** The reasons to drop or doubt a row without refusing its file. */
public enum Remark {
    OTHER_BOARD(true),
    REJECTED_ORDER(true),
    CANCELLED_TRADE(true),
    UNCONFIRMED_ORDER(true),
    DELETED_RECORD(true),
    SPREAD(true),
    IGNORED_WORD(true),
    NOT_A_MESSAGE(true),
    OTHER_EXECUTION(true),
    NO_OWN_SIDE(true),
    TOTALS_ROW(true),
    EMPTY_FILE(true),
    OTHER_SHEET(true),
    OTHER_FILE(true),
    UNKNOWN_CONTRACT(true),
    NO_PRICE(true),
    UNDATED_PRICE(true),
    UNUSABLE_ROW(true),
    EMPTY_REPLY(true),
    CLEARING_FEE(false),
    QUANTITY_IN_LOTS(false),
    VALUE_MISMATCH(false),
    UNKNOWN_REPLACED(false),
    MISSING_PAGES(false),
    NO_FEE(false),
    NO_CLEARING_FEE(false),
    TOTAL_FEE(false),
    FILLED_WITHOUT_TRADES(false),
    MIXED_FORMATS(false),
    RESENT_MESSAGE(false),
    SEQUENCE_GAP(false),
    MORE_GAPS(false),
    UNKNOWN_MASS_CANCEL(false),
    ICEBERG(false),
    UNKNOWN_VISIBLE_PART(false),
    SESSION_NOT_A_NUMBER(false),
    FILLED_OVERNIGHT(false),
    FLAGS_DISAGREE(false),
    ESTIMATED_FEE(false),
    SPREADSHEET_LENGTH(false);

    private final boolean rowsIgnored;

    Remark(boolean rowsIgnored) {
        this.rowsIgnored = rowsIgnored;
    }

    public boolean rowsIgnored() {
        return rowsIgnored;
    }

    public Message what(Object... details) {
        return Message.named("report.notice-", this, details);
    }
}
