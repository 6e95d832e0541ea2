package org.kvant.obligation;

import java.time.LocalDate;

/** The exchange's decision that one miss, of an expiry in a quantum, does not count. */
public record Excuse(String participant, LocalDate date, String instrument, int quantum, int expiry) {}
