package org.kvant.export;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kvant.text.Message;

/** {@code ExportTable.of(title, firms).text(key, Firm::name).build()}. */
public record ExportTable(Message title, List<Message> headings, List<List<Cell>> rows) {
    public static <T> Builder<T> of(Message title, List<T> items) {
        return new Builder<>(title, items);
    }

    public static final class Builder<T> {
        private final Message title;
        private final List<T> items;
        private final List<Message> headings = new ArrayList<>();
        private final List<Function<T, Cell>> columns = new ArrayList<>();

        private Builder(Message title, List<T> items) {
            this.title = title;
            this.items = items;
        }

        public Builder<T> column(Message heading, Function<T, Cell> cell) {
            headings.add(heading);
            columns.add(cell);
            return this;
        }

        /** Headed by the message of that key, as are the columns of one kind of {@link Cell} below. */
        public Builder<T> column(String key, Function<T, Cell> cell) {
            return column(Message.of(key), cell);
        }

        public Builder<T> text(String key, Function<T, @Nullable Object> value) {
            return column(key, item -> Cell.text(value.apply(item)));
        }

        public Builder<T> money(String key, Function<T, @Nullable BigDecimal> value) {
            return column(key, item -> Cell.money(value.apply(item)));
        }

        public Builder<T> percent(String key, Function<T, @Nullable BigDecimal> value) {
            return column(key, item -> Cell.percent(value.apply(item)));
        }

        public Builder<T> date(String key, Function<T, @Nullable LocalDate> value) {
            return column(key, item -> Cell.date(value.apply(item)));
        }

        public Builder<T> number(String key, Function<T, @Nullable Number> value) {
            return column(key, item -> Cell.number(value.apply(item)));
        }

        public ExportTable build() {
            return new ExportTable(
                    title, List.copyOf(headings), items.stream().map(this::row).toList());
        }

        private List<Cell> row(T item) {
            return columns.stream().map(column -> column.apply(item)).toList();
        }
    }
}
