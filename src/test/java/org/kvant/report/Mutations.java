package org.kvant.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.kvant.text.Language;
import org.kvant.text.Refusal;

/** Damages a file at random, and demands of its reader a result or a refusal that can be shown. */
public final class Mutations {
    private static final int PER_FILE = Integer.getInteger("mutations", 25);
    private static final List<String> INTRUDERS = List.of(
            "\"",
            ",",
            ";",
            "\t",
            "\n",
            "\r",
            "\0",
            "-",
            ".",
            "E+18",
            "e99",
            "99999999999999999999",
            "0",
            "<",
            ">",
            "&",
            "'",
            "|",
            "=",
            "{",
            "]",
            "null",
            " ",
            ":",
            "/",
            "\u00ff\u00fe",
            "\u00d0");

    private Mutations() {}

    /** Returns the number of refusals. */
    public static int offer(byte[] file, Random random, Consumer<byte[]> reader) {
        int refused = 0;
        for (int count = 0; count < PER_FILE; count++) {
            StringBuilder text = new StringBuilder(new String(file, StandardCharsets.ISO_8859_1));
            for (int edits = 1 + random.nextInt(2); edits > 0 && !text.isEmpty(); edits--) {
                edit(text, random);
            }
            try {
                reader.accept(text.toString().getBytes(StandardCharsets.ISO_8859_1));
            } catch (Refusal refusal) {
                refused++;
                assertThat(refusal.place()).isNotNull();
                assertThat(refusal.message().in(Language.RU)).startsWith("file");
                assertThat(refusal.message().in(Language.EN)).startsWith("file").hasSizeLessThan(600);
            }
        }
        return refused;
    }

    private static void edit(StringBuilder text, Random random) {
        int at = random.nextInt(text.length());
        int end = Math.min(text.length(), at + 1 + random.nextInt(12));
        switch (random.nextInt(8)) {
            case 0 -> text.setLength(at);
            case 1 -> text.delete(at, end);
            case 2 -> text.insert(at, text.substring(at, end));
            case 3 -> text.setCharAt(at, (char) random.nextInt(256));
            case 4 -> text.setCharAt(at, (char) ('0' + random.nextInt(10)));
            case 5 -> text.replace(at, end, INTRUDERS.get(random.nextInt(INTRUDERS.size())));
            default -> text.insert(at, INTRUDERS.get(random.nextInt(INTRUDERS.size())));
        }
    }
}
