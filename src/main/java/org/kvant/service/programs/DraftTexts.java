package org.kvant.service.programs;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.kvant.program.yaml.ProgramYaml;
import org.kvant.service.FieldRefusal;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** Where a draft's text comes from, and the one form in which it is kept. */
public final class DraftTexts {
    private static final int MOST_BYTES = 512 * 1024;
    private static final int MOST_LINES = 3_000;

    private DraftTexts() {}

    /** Reads no more than a draft can hold. */
    public static String ofFile(InputStream file) throws IOException {
        byte[] bytes = file.readNBytes(MOST_BYTES + 1);
        if (bytes.length > MOST_BYTES) {
            throw new FieldRefusal("file", tooLarge());
        }
        try {
            String text = ProgramYaml.decode(bytes);
            if (text.isBlank()) {
                throw new Refusal(Message.of("program.empty"));
            }
            return text;
        } catch (Refusal unreadable) {
            throw new FieldRefusal("file", unreadable.reason());
        }
    }

    /** Lines end in a line feed, whatever a browser or an editor sent. */
    static String normal(String text) {
        List<String> lines = text.replace("\ufeff", "").stripTrailing().lines().toList();
        if (lines.size() > MOST_LINES || text.getBytes(StandardCharsets.UTF_8).length > MOST_BYTES) {
            throw new Refusal(tooLarge());
        }
        return String.join("\n", lines) + "\n";
    }

    static String template() {
        try (InputStream file = DraftTexts.class.getResourceAsStream("/program-template.yaml")) {
            return ofFile(Objects.requireNonNull(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Message tooLarge() {
        return Message.of("drafts.too-large", MOST_BYTES / 1024, MOST_LINES);
    }
}
