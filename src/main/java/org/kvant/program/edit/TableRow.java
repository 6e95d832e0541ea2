package org.kvant.program.edit;

import java.util.List;

/** A row of a table in the text, with the defaults that stand behind it. */
record TableRow(YamlPosition table, YamlPosition row) {
    static List<TableRow> all(YamlPosition root) {
        return root.at("tables").records().stream()
                .flatMap(table -> of(table).stream())
                .toList();
    }

    static List<TableRow> of(YamlPosition table) {
        return table.at("rows").records().stream()
                .map(row -> new TableRow(table, row))
                .toList();
    }

    /** What the row would have without a value of its own. */
    String inherited(String key) {
        YamlPosition ofTable = table.at("defaults").at(key);
        return (ofTable.exists() ? ofTable : root().at("defaults").at(key)).text();
    }

    String value(String key) {
        return row.at(key).exists() ? row.at(key).text() : inherited(key);
    }

    String instrument() {
        return value("instrument");
    }

    List<String> quanta() {
        return root().at("schedules").at(table.at("schedule").text()).records().stream()
                .map(quantum -> quantum.at("quantum").text())
                .toList();
    }

    /** The last row takes its table along. */
    String removed() {
        return table.at("rows").items().size() == 1 ? Splices.prune(table) : Splices.remove(row);
    }

    private YamlPosition root() {
        return table.parent().isList() ? table.parent().parent() : table.parent();
    }
}
