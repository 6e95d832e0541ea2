package org.kvant.market;

import java.time.LocalDate;

/**
 * An account's open interest in a contract at the end of a trading date.
 *
 * @param account in upper case
 * @param contracts below zero for a short position
 */
public record Position(LocalDate date, String account, String contract, long contracts) {}
