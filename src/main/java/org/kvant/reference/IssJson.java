package org.kvant.reference;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.kvant.input.Cells;
import org.kvant.input.Column;
import org.kvant.input.TextFile;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Placed;
import org.kvant.text.Refusal;

/** Streams an ISS reply in JSON: compact, of blocks with "columns" and "data", or extended, of lists of objects. */
final class IssJson {
    private static final int MOST_COLUMNS = 1_000;
    private static final int MOST_CELLS_BEFORE_COLUMNS = 2_000_000;

    private final String file;
    private final JsonParser json;
    private final IssRows reply;

    private IssJson(String file, JsonParser json, IssRows reply) {
        this.file = file;
        this.json = json;
        this.reply = reply;
    }

    static void read(TextFile file, IssRows reply) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxStringLength(file.lineBytes())
                        .build())
                .build();
        try (JsonParser json = factory.createParser(file.characters())) {
            IssJson reader = new IssJson(file.name(), json, reply);
            try {
                reader.document();
            } catch (JsonProcessingException e) {
                throw new Refusal(reader.place(), Message.of("report.malformed-json"));
            }
        }
    }

    private void document() throws IOException {
        if (json.nextToken() == JsonToken.START_OBJECT) {
            blocks();
        } else {
            while (json.nextToken() != JsonToken.END_ARRAY) {
                expect(json.currentToken() == JsonToken.START_OBJECT);
                blocks();
            }
        }
        reply.finish();
        expect(json.nextToken() == null);
    }

    private void blocks() throws IOException {
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            IssBlock block = IssBlock.named(json.currentName());
            JsonToken start = json.nextToken();
            if (block == IssBlock.OTHER || !start.isStructStart()) {
                json.skipChildren();
                continue;
            }
            reply.begin(block);
            if (start == JsonToken.START_OBJECT) {
                compactBlock();
            } else {
                extendedBlock(false);
            }
        }
    }

    private void compactBlock() throws IOException {
        List<Column> columns = new ArrayList<>();
        List<Placed<List<String>>> beforeColumns = new ArrayList<>();
        int cellsHeld = 0;
        boolean hasData = false;
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String part = json.currentName();
            boolean array = json.nextToken() == JsonToken.START_ARRAY;
            if (array && part.equals("columns")) {
                columns.addAll(IssColumns.named(values()));
            } else if (array && part.equals("data")) {
                hasData = true;
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    Placed<List<String>> row = compactRow();
                    if (columns.isEmpty()) {
                        beforeColumns.add(row);
                        cellsHeld += row.value().size() + 1;
                        expect(cellsHeld <= MOST_CELLS_BEFORE_COLUMNS);
                    } else {
                        take(row, columns);
                    }
                }
            } else {
                json.skipChildren();
            }
        }
        expect(hasData || !columns.isEmpty());
        beforeColumns.forEach(row -> take(row, columns));
    }

    private Placed<List<String>> compactRow() throws IOException {
        Place place = place();
        expect(json.currentToken() == JsonToken.START_ARRAY);
        return new Placed<>(values(), place);
    }

    private void take(Placed<List<String>> row, List<Column> columns) {
        expect(row.value().size() == columns.size());
        reply.row(IssColumns.row(row.place(), columns, row.value()));
    }

    /** With iss.meta=on the list holds the metadata, and then the rows in a list of their own. */
    private void extendedBlock(boolean inner) throws IOException {
        while (json.nextToken() != JsonToken.END_ARRAY) {
            if (!inner && json.currentToken() == JsonToken.START_ARRAY) {
                extendedBlock(true);
            } else {
                extendedRow();
            }
        }
    }

    private void extendedRow() throws IOException {
        Place place = place();
        expect(json.currentToken() == JsonToken.START_OBJECT);
        List<Column> columns = new ArrayList<>();
        List<String> values = new ArrayList<>();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            Column column = IssColumns.ALL.find(json.currentName());
            if (json.nextToken().isScalarValue()) {
                expect(values.size() < MOST_COLUMNS);
                columns.add(column);
                values.add(value());
            } else {
                json.skipChildren();
            }
        }
        if (!values.isEmpty()) {
            reply.row(IssColumns.row(place, columns, values));
        }
    }

    private String value() throws IOException {
        return json.currentToken() == JsonToken.VALUE_NULL ? "" : Cells.trimmed(json.getText());
    }

    private List<String> values() throws IOException {
        List<String> values = new ArrayList<>();
        for (JsonToken token = json.nextToken(); token != JsonToken.END_ARRAY; token = json.nextToken()) {
            expect(token != null && token.isScalarValue() && values.size() < MOST_COLUMNS);
            values.add(value());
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
