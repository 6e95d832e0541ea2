package org.kvant.table;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kvant.input.Headings;
import org.kvant.market.MoscowTime;
import org.kvant.text.Message;

/**
 * How to read a table. Whatever a JSON file leaves out is empty.
 *
 * @param headings of the tables that it is for; if empty, it is for any table that has all its columns
 * @param columns the heading of each field's column
 * @param words the file's own words in each column of words, beyond the usual ones
 * @param dates for a file with no dates of its own, by its {@link TablePreview#fingerprint()} or its name. A date is
 *     never kept for the layout as a whole, or tomorrow's file would silently be taken for today's
 * @param zone of times that have no offset, such as {@code UTC}; Moscow if none
 * @param lots whether quantities of shares are in lots
 * @param account of every row, where no column has it
 * @param contract of every row, where no column has it
 * @param contracts the code for each name or number that the contract column holds in place of one
 */
public record ColumnMapping(
        List<String> headings,
        Layout layout,
        Map<Field, String> columns,
        Map<Field, Map<String, Word>> words,
        Map<String, LocalDate> dates,
        @Nullable String zone,
        boolean lots,
        @Nullable String account,
        @Nullable String contract,
        Map<String, String> contracts) {

    /** Among the words, what stands for every word that has no other meaning. No cell with a word is empty. */
    public static final String ANY_OTHER_WORD = "";

    public ColumnMapping {
        headings = List.copyOf(Objects.requireNonNullElse(headings, List.of()));
        layout = Objects.requireNonNullElse(layout, Layout.ORDER_LOG);
        columns = Map.copyOf(Objects.requireNonNullElse(columns, Map.of()));
        words = Map.copyOf(Objects.requireNonNullElse(words, Map.of()));
        dates = Map.copyOf(Objects.requireNonNullElse(dates, Map.of()));
        zone = zone == null || zone.isBlank() ? null : zone.strip();
        account = account == null || account.isBlank() ? null : account.strip();
        contract = contract == null || contract.isBlank() ? null : contract.strip();
        contracts = Map.copyOf(Objects.requireNonNullElse(contracts, Map.of()));
    }

    /** Reads a JSON file, and refuses one that is malformed or incomplete. */
    public static ColumnMapping read(Path file) {
        return MappingJson.read(file);
    }

    /** What is missing or wrong whatever the file. {@link TablePreview#validate} also checks against a file. */
    public List<Message> validate() {
        return MappingCheck.problems(this);
    }

    public ColumnMapping withDate(String fingerprint, LocalDate date) {
        Map<String, LocalDate> more = new HashMap<>(dates);
        more.put(fingerprint, date);
        return new ColumnMapping(headings, layout, columns, words, more, zone, lots, account, contract, contracts);
    }

    public ColumnMapping withColumns(Map<Field, String> others) {
        return new ColumnMapping(headings, layout, others, words, dates, zone, lots, account, contract, contracts);
    }

    public ColumnMapping withWords(Map<Field, Map<String, Word>> others) {
        return new ColumnMapping(headings, layout, columns, others, dates, zone, lots, account, contract, contracts);
    }

    public ZoneId timeZone() {
        return zone == null ? MoscowTime.ZONE : ZoneId.of(zone);
    }

    public boolean fits(Headings table) {
        return !columns.isEmpty()
                && (headings.isEmpty()
                        ? table.hasAll(columns.values().toArray(String[]::new))
                        : table.areExactly(headings));
    }

    /** The meaning of a cell: by this mapping's words, in any letter case, or else by the usual ones. */
    public Optional<Word> meaning(Field field, String text) {
        // A spreadsheet may show the code 1 as 1.0.
        String bare = text.endsWith(".0") || text.endsWith(",0") ? text.substring(0, text.length() - 2) : text;
        for (Map.Entry<String, Word> own : words.getOrDefault(field, Map.of()).entrySet()) {
            if (own.getKey().equalsIgnoreCase(text) || own.getKey().equals(bare)) {
                return Optional.of(own.getValue());
            }
        }
        return Word.usual(field, text)
                .or(() ->
                        Optional.ofNullable(words.getOrDefault(field, Map.of()).get(ANY_OTHER_WORD)));
    }

    /** Empty for a bare number that has no code yet, such as an {@code isin_id}. */
    public Optional<String> contractCode(String text) {
        String named = contracts.get(text);
        if (named != null && !named.isBlank()) {
            return Optional.of(named.strip());
        }
        for (int at = 0; at < text.length(); at++) {
            if (!Character.isDigit(text.charAt(at))) {
                return Optional.of(text);
            }
        }
        return Optional.empty();
    }
}
