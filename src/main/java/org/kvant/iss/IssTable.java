package org.kvant.iss;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.kvant.text.Message;

/** A few columns of one block of a JSON reply: enough to page through it, and for the blocks that no file has. */
final class IssTable {
    private static final JsonFactory JSON = new JsonFactory();

    private IssTable() {}

    /** Each row's cells in the order asked for, empty where it has none. Nothing if the reply lacks the block. */
    static Optional<List<List<String>>> read(IssPage page, String block, String... columns) {
        try (JsonParser json = JSON.createParser(page.json())) {
            expect(json.nextToken() == JsonToken.START_OBJECT);
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                boolean wanted = json.currentName().equals(block);
                if (json.nextToken() == JsonToken.START_OBJECT && wanted) {
                    return Optional.of(rows(json, List.of(columns)));
                }
                json.skipChildren();
            }
            return Optional.empty();
        } catch (IOException e) {
            throw new IssFailure(page.query(), IssFailure.Kind.BAD_REPLY, Message.of("fetch.malformed"));
        }
    }

    private static List<List<String>> rows(JsonParser json, List<String> wanted) throws IOException {
        List<String> columns = List.of();
        List<List<String>> rows = new ArrayList<>();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String part = json.currentName();
            boolean array = json.nextToken() == JsonToken.START_ARRAY;
            if (array && part.equals("columns")) {
                columns = cells(json).stream()
                        .map(name -> name.toUpperCase(Locale.ROOT))
                        .toList();
            } else if (array && part.equals("data")) {
                int[] places = wanted.stream().mapToInt(columns::indexOf).toArray();
                while (json.nextToken() == JsonToken.START_ARRAY) {
                    List<String> cells = cells(json);
                    expect(cells.size() == columns.size());
                    rows.add(Arrays.stream(places)
                            .mapToObj(at -> at < 0 ? "" : cells.get(at))
                            .toList());
                }
                expect(json.currentToken() == JsonToken.END_ARRAY);
            } else {
                json.skipChildren();
            }
        }
        return rows;
    }

    private static List<String> cells(JsonParser json) throws IOException {
        List<String> cells = new ArrayList<>();
        for (JsonToken token = json.nextToken(); token != JsonToken.END_ARRAY; token = json.nextToken()) {
            expect(token != null && token.isScalarValue());
            cells.add(token == JsonToken.VALUE_NULL ? "" : json.getText());
        }
        return cells;
    }

    private static void expect(boolean holds) throws IOException {
        if (!holds) {
            throw new IOException("Not a table of ISS");
        }
    }
}
