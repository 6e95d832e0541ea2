package org.kvant.program;

import java.util.List;

/** The obligations that a payment is for. An empty list means all. */
public record Scope(List<String> instruments, List<Integer> quanta, List<Integer> expiries) {
    public boolean covers(String instrument) {
        return instruments.isEmpty() || instruments.contains(instrument);
    }

    public boolean covers(Row row) {
        return covers(row.instrument().code())
                && (quanta.isEmpty() || quanta.contains(row.quantum().number()))
                && (expiries.isEmpty() || expiries.contains(row.expiry()));
    }
}
