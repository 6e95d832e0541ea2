package org.kvant.store;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;
import java.util.function.Function;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.argument.Argument;
import org.jdbi.v3.core.argument.ArgumentFactory;
import org.jdbi.v3.core.argument.ObjectArgument;
import org.kvant.text.Message;

/**
 * Values that SQLite has no type for. An Instant is an INTEGER of milliseconds; LocalDate, YearMonth, BigDecimal and
 * Message are TEXT. Bind them as they are, and read them with JDBI's ConstructorMapper.
 */
final class ColumnTypes {
    private ColumnTypes() {}

    static Jdbi register(Jdbi jdbi) {
        storeAs(jdbi, Instant.class, Instant::toEpochMilli, text -> Instant.ofEpochMilli(Long.parseLong(text)));
        storeAs(jdbi, LocalDate.class, LocalDate::toString, LocalDate::parse);
        storeAs(jdbi, YearMonth.class, YearMonth::toString, YearMonth::parse);
        storeAs(jdbi, BigDecimal.class, BigDecimal::toPlainString, BigDecimal::new);
        storeAs(jdbi, Message.class, Json::write, text -> Json.read(text, Message.class));
        return jdbi;
    }

    private static <T> void storeAs(Jdbi jdbi, Class<T> type, Function<T, Object> write, Function<String, T> read) {
        Function<Object, Argument> argument =
                value -> ObjectArgument.of(value == null ? null : write.apply(type.cast(value)));
        ArgumentFactory.Preparable factory =
                (bound, config) -> type.equals(bound) ? Optional.of(argument) : Optional.empty();
        jdbi.registerArgument(factory);
        jdbi.registerColumnMapper(type, (row, column, context) -> {
            String text = row.getString(column);
            return text == null ? null : read.apply(text);
        });
    }
}
