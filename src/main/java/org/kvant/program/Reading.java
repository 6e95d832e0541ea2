package org.kvant.program;

import org.kvant.text.Bilingual;

/** A choice made where the program's text is silent or contradicts itself. */
public record Reading(String id, Bilingual text) {}
