package org.kvant.statement;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.kvant.store.Json;
import org.kvant.text.Language;

/** Data folders hold statements in this form. If this fails, mend the records, never the file. */
class StoredFormatTest {
    @Test
    void aStatementOfTheFirstReleaseIsReadWithNothingLost() throws IOException {
        String stored = Files.readString(Path.of("src/test/resources/statement/first-release.json"));
        Statement statement = Json.read(stored, Statement.class);

        assertThat(Json.read(Json.write(statement), JsonNode.class)).isEqualTo(Json.read(stored, JsonNode.class));
        assertThat(statement.summary().total()).isEqualTo("30750.00");
        assertThat(DocumentFormat.PDF.render(statement, Language.RU))
                .startsWith("%PDF".getBytes(StandardCharsets.US_ASCII));
    }
}
