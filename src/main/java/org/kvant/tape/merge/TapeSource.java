package org.kvant.tape.merge;

import org.kvant.tape.Tape;

/**
 * One tape among a firm's reports.
 *
 * @param id comes back as {@link org.kvant.event.Origin#source()}
 * @param fromExchange whether no other tape's rows may change its trades
 */
public record TapeSource(String id, Tape tape, RowFilter filter, boolean fromExchange) {
    public TapeSource(String id, Tape tape, RowFilter filter) {
        this(id, tape, filter, false);
    }
}
