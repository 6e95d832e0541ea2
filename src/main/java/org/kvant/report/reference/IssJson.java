package org.kvant.report.reference;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.kvant.report.input.Cells;
import org.kvant.report.input.Column;
import org.kvant.report.input.Notation;
import org.kvant.report.input.TextFile;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Placed;
import org.kvant.text.Refusal;

/** Streams an ISS reply in JSON: blocks that each hold "columns" and "data". */
final class IssJson {
    private static final int MOST_COLUMNS = 1_000;
    private static final int MOST_ROWS_BEFORE_COLUMNS = 5_000;

    private final String file;
    private final JsonParser json;
    private final IssReply reply;

    private IssJson(String file, JsonParser json, IssReply reply) {
        this.file = file;
        this.json = json;
        this.reply = reply;
    }

    static void read(TextFile file, IssReply reply) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxStringLength(file.lineBytes())
                        .build())
                .build();
        try (JsonParser json = factory.createParser(file.characters())) {
            IssJson reader = new IssJson(file.name(), json, reply);
            try {
                reader.blocks();
            } catch (JsonProcessingException e) {
                throw new Refusal(reader.place(), Message.of("report.malformed-json"));
            }
        }
    }

    private void blocks() throws IOException {
        expect(json.nextToken() == JsonToken.START_OBJECT);
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String name = json.currentName();
            if (json.nextToken() == JsonToken.START_OBJECT) {
                block(name);
            } else {
                json.skipChildren();
            }
        }
        expect(json.nextToken() == null);
    }

    private void block(String name) throws IOException {
        List<Column> columns = new ArrayList<>();
        List<Placed<List<String>>> beforeColumns = new ArrayList<>();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String part = json.currentName();
            boolean array = json.nextToken() == JsonToken.START_ARRAY;
            if (array && part.equals("columns")) {
                values().forEach(column -> columns.add(IssReply.COLUMNS.find(column)));
            } else if (array && part.equals("data")) {
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    Placed<List<String>> row = row();
                    if (columns.isEmpty()) {
                        beforeColumns.add(row);
                        expect(beforeColumns.size() <= MOST_ROWS_BEFORE_COLUMNS);
                    } else {
                        reply.row(name, cells(row, columns));
                    }
                }
            } else {
                json.skipChildren();
            }
        }
        beforeColumns.forEach(row -> reply.row(name, cells(row, columns)));
    }

    private Placed<List<String>> row() throws IOException {
        Place place = place();
        expect(json.currentToken() == JsonToken.START_ARRAY);
        return new Placed<>(values(), place);
    }

    private Cells cells(Placed<List<String>> row, List<Column> columns) {
        List<String> values = row.value();
        expect(values.size() == columns.size());
        String[] cells = new String[IssReply.COLUMNS.names().size()];
        Arrays.fill(cells, "");
        for (int at = 0; at < values.size(); at++) {
            if (columns.get(at).isPresent()) {
                cells[columns.get(at).index()] = values.get(at);
            }
        }
        return new Cells(row.place(), cells, Notation.STANDARD);
    }

    private List<String> values() throws IOException {
        List<String> values = new ArrayList<>();
        for (JsonToken token = json.nextToken(); token != JsonToken.END_ARRAY; token = json.nextToken()) {
            expect(token != null && token.isScalarValue() && values.size() < MOST_COLUMNS);
            values.add(token == JsonToken.VALUE_NULL ? "" : Cells.trimmed(json.getText()));
        }
        return values;
    }

    private void expect(boolean holds) {
        if (!holds) {
            throw new Refusal(place(), Message.of("report.iss-shape"));
        }
    }

    private Place place() {
        return Place.of(file, Math.max(0, json.currentLocation().getLineNr()));
    }
}
