package org.kvant.store.programs;

import java.time.LocalDate;

/**
 * The exchange's word that a reading is the right one.
 *
 * @param terms the reading as it then stood
 * @param source the letter or decision, in the admin's words
 */
public record Confirmation(String program, String reading, String terms, LocalDate confirmedOn, String source) {}
