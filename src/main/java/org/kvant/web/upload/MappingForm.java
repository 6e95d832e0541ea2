package org.kvant.web.upload;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kvant.table.ColumnMapping;
import org.kvant.table.Field;
import org.kvant.table.Layout;
import org.kvant.table.TablePreview;
import org.kvant.table.Word;
import org.kvant.text.Message;
import org.kvant.web.Param;
import org.kvant.web.Request;

/** A mapping as the page's form holds it. A control is named after the file's own value that it asks about. */
public record MappingForm(long upload, TablePreview preview, ColumnMapping mapping) {
    public static String columnControl(Field field) {
        return "column:" + field;
    }

    public static String wordControl(Field field, String value) {
        return "word:" + field + ":" + value;
    }

    public static String contractControl(String value) {
        return "code:" + value;
    }

    MappingForm read(Request request) {
        Layout layout = request.form("layout").asEnum(Layout.class);
        Map<Field, String> columns = new EnumMap<>(Field.class);
        Map<Field, Map<String, Word>> words = new EnumMap<>(Field.class);
        for (Field field : layout.fields()) {
            String heading = request.form(columnControl(field)).raw();
            if (preview.headings().contains(heading) && !heading.isEmpty()) {
                columns.put(field, heading);
                for (String value : field.words().isEmpty()
                        ? List.<String>of()
                        : preview.values().getOrDefault(heading, List.of())) {
                    request.form(wordControl(field, value))
                            .optional(word -> word.asEnum(Word.class))
                            .ifPresent(word -> words.computeIfAbsent(field, key -> new HashMap<>())
                                    .put(value, word));
                }
            }
        }
        Map<String, String> contracts = new HashMap<>(mapping.contracts());
        for (String value : preview.values().getOrDefault(columns.getOrDefault(Field.CONTRACT, ""), List.of())) {
            request.form(contractControl(value)).optional(Param::text).ifPresent(code -> contracts.put(value, code));
        }
        Map<String, LocalDate> dates = request.form("date")
                .optional(Param::asDate)
                .map(date -> Map.of(preview.fingerprint(), date))
                .orElse(Map.of());
        return new MappingForm(
                upload,
                preview,
                new ColumnMapping(
                        mapping.headings(),
                        layout,
                        columns,
                        words,
                        dates,
                        request.form("zone").text(),
                        request.form("unit").text().equals("lots"),
                        request.form("account").text(),
                        request.form("contract").text(),
                        contracts));
    }

    public List<Message> problems() {
        return preview.validate(mapping);
    }

    public boolean maps(Field field) {
        return mapping.columns().containsKey(field);
    }

    /** The mapped columns of words, with something in them to ask about. */
    public List<Field> wordFields() {
        return mapping.layout().fields().stream()
                .filter(field -> !field.words().isEmpty() && !values(field).isEmpty())
                .toList();
    }

    public List<String> values(Field field) {
        return preview.valuesOf(mapping, field).stream()
                .filter(value -> !value.isEmpty())
                .toList();
    }

    /** Values of the contract column that are no code, such as the numbers of a Plaza II dump. */
    public List<String> uncodedContracts() {
        return values(Field.CONTRACT).stream()
                .filter(value -> mapping.contracts().containsKey(value)
                        || mapping.contractCode(value).isEmpty())
                .toList();
    }

    public @Nullable LocalDate date() {
        return mapping.dates().get(preview.fingerprint());
    }

    /** What a column is read as; empty if it is not read. */
    public List<Field> fieldsOf(String heading) {
        return mapping.layout().fields().stream()
                .filter(field -> heading.equals(mapping.columns().get(field)))
                .toList();
    }
}
