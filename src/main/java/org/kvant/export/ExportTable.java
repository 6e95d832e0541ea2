package org.kvant.export;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.kvant.text.Message;

/** {@code ExportTable.of(title, firms).column(heading, firm -> Cell.text(firm.name())).build()}. */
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

        /** Headed by the message of that key. */
        public Builder<T> column(String key, Function<T, Cell> cell) {
            return column(Message.of(key), cell);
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
