package org.kvant.table;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.kvant.input.Headings;
import org.kvant.tape.Format;

/** A mapping, with what is known of its table's source beyond the columns. */
public record KnownLayout(Format format, ColumnMapping mapping, Set<Trait> traits) {
    /** Without these a row that never counted would. A firm's mapping of a known table need not think of them. */
    private static final Set<Field> GUARDS = EnumSet.of(
            Field.DELETED,
            Field.TYPE,
            Field.CONDITION,
            Field.STATE_DETAIL,
            Field.TRADE_STATE,
            Field.CANCEL_TIME,
            Field.BOARD,
            Field.ACTIVATION_TIME,
            Field.VISIBLE_QUANTITY,
            Field.HIDDEN_QUANTITY);

    private static final Format MAPPED = new Format("mapped");

    public enum Trait {
        /** The date is that of the trading day, which for a weekend is the Monday after it. */
        DATED_BY_SESSION(Field.DATE),
        /** A board may go by its name instead of its code. */
        NAMED_BOARDS(Field.BOARD),
        /** An iceberg's quantities are those of the whole order. */
        WHOLE_ICEBERGS(Field.QUANTITY),
        ESTIMATED_FEES(Field.BUY_TOTAL_FEE),
        /** A column of that name is not read, for it holds no numbers. */
        SESSIONS_IN_WORDS(Field.SESSION),
        /** The exchange publishes the whole market's log in the same layout, less the account. */
        ALSO_PUBLIC(Field.SIDE),
        /** The first edition of the readers took no notice of the kinds and states, or of the sessions. */
        KINDS_CORRECTED(Field.SIDE),
        SESSIONS_CORRECTED(Field.SESSION);

        private final Field of;

        Trait(Field of) {
            this.of = of;
        }
    }

    public static KnownLayout of(ColumnMapping firms) {
        return new KnownLayout(MAPPED, firms, Set.of());
    }

    /** A firm's mapping of this same table, made for a date or for names of contracts, with what it leaves unsaid. */
    public KnownLayout under(ColumnMapping firms) {
        Map<Field, String> columns = new HashMap<>(firms.columns());
        Map<Field, Map<String, Word>> words = new HashMap<>(firms.words());
        Set<String> used = firms.columns().values().stream().map(Headings::key).collect(Collectors.toSet());
        for (Field field : firms.layout().fields()) {
            String heading = mapping.columns().get(field);
            if (heading != null && GUARDS.contains(field) && !used.contains(Headings.key(heading))) {
                columns.putIfAbsent(field, heading);
            }
            if (readsAlike(columns, field) && mapping.words().containsKey(field)) {
                Map<String, Word> both = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
                both.putAll(mapping.words().getOrDefault(field, Map.of()));
                both.putAll(firms.words().getOrDefault(field, Map.of()));
                words.put(field, both);
            }
        }
        return new KnownLayout(
                firms.layout() == mapping.layout() ? format : MAPPED,
                firms.withColumns(columns).withWords(words),
                traits.stream().filter(trait -> readsAlike(columns, trait.of)).collect(Collectors.toSet()));
    }

    private boolean readsAlike(Map<Field, String> columns, Field field) {
        return Headings.key(columns.getOrDefault(field, ""))
                .equals(Headings.key(mapping.columns().getOrDefault(field, "")));
    }
}
