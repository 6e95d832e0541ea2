package org.kvant.table;

import java.util.List;
import java.util.Map;
import org.kvant.input.Moments;
import org.kvant.text.Message;

/**
 * What a person needs in order to map a table. Jackson can store it.
 *
 * @param fingerprint tells this file from others of its layout: the key for {@link ColumnMapping#withDate}
 * @param rows the first few, each as wide as the headings
 * @param values by heading, the different values seen in the column, up to a few dozen
 * @param guess a guess from the headings, or the saved mapping that fell short
 */
public record TablePreview(
        String file,
        String fingerprint,
        List<String> headings,
        List<List<String>> rows,
        Map<String, List<String>> values,
        ColumnMapping guess) {

    /** What the guess still lacks. */
    public List<Message> validate() {
        return validate(guess);
    }

    /** What a mapping still lacks for this file. Empty when it can be saved. */
    public List<Message> validate(ColumnMapping mapping) {
        return MappingCheck.problems(mapping, this);
    }

    /** The values seen in the column that the mapping gives to a field: the words or contract names to ask about. */
    public List<String> valuesOf(ColumnMapping mapping, Field field) {
        return values.getOrDefault(mapping.columns().getOrDefault(field, ""), List.of());
    }

    /** Whether, read with this mapping, the file does not say what day it is for. */
    public boolean needsDate(ColumnMapping mapping) {
        return !mapping.columns().containsKey(Field.DATE)
                && valuesOf(mapping, Field.TIME).stream().anyMatch(Moments::lacksDate);
    }
}
