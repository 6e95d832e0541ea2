package org.kvant.report;

/**
 * One tape among a firm's reports.
 *
 * @param id comes back as {@link org.kvant.event.Origin#source()}
 */
public record TapeSource(String id, Tape tape, RowFilter filter) {}
