package org.kvant.report;

import java.util.List;
import org.kvant.text.Message;
import org.kvant.text.Place;

/** Rows that were dropped or doubted, with the first few as examples. */
public record Notice(Message what, boolean rowsIgnored, long count, List<Place> examples) {}
