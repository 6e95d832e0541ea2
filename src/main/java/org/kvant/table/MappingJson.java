package org.kvant.table;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Refusal;

/** A mapping as a file. */
public final class MappingJson {
    private static final JsonMapper JSON = JsonMapper.builder()
            .addModule(new JavaTimeModule())
            .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private MappingJson() {}

    public static ColumnMapping read(Path file) {
        String name = file.toString();
        if (!Files.isRegularFile(file)) {
            throw new Refusal(Place.of(name), Message.of("report.no-such-file"));
        }
        ColumnMapping mapping;
        try {
            mapping = JSON.readValue(file.toFile(), ColumnMapping.class);
        } catch (JsonProcessingException e) {
            JsonLocation location = e.getLocation();
            throw new Refusal(Place.of(name, location == null ? 0 : Math.max(0, location.getLineNr())), reason(e));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (mapping == null) {
            throw new Refusal(Place.of(name), Message.of("report.malformed-json"));
        }
        // A file of dates or of contracts' codes alone serves the layouts that need no mapping.
        boolean supplement = mapping.columns().isEmpty()
                && !(mapping.dates().isEmpty() && mapping.contracts().isEmpty());
        List<Message> problems = supplement ? MappingCheck.problemsOfCodes(mapping) : mapping.validate();
        if (!problems.isEmpty()) {
            throw new Refusal(Place.of(name), problems.get(0));
        }
        return mapping;
    }

    private static Message reason(JsonProcessingException failure) {
        if (failure instanceof JsonMappingException wrong && !wrong.getPath().isEmpty()) {
            String path = wrong.getPath().stream()
                    .map(JsonMappingException.Reference::getFieldName)
                    .filter(Objects::nonNull)
                    .collect(Collectors.joining("."));
            return Message.of("report.mapping-entry", path);
        }
        return Message.of("report.malformed-json");
    }
}
