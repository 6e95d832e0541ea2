package org.kvant.input;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.kvant.text.Message;

/** Notices Russian text that was opened in one encoding and saved in another. */
public final class Garbling {
    private static final Pattern TELLING_WORDS = Pattern.compile(
            "цена|номер|время|операция|купля|покупка|продажа|снята|активна|исполнена",
            Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    private static final Pattern LOST_LETTERS = Pattern.compile("[?\\x{FFFD}]{4}|пїЅ|ï¿½");
    private static final List<Mistake> MISTAKES = List.of(
            new Mistake("UTF-8", "windows-1251"),
            new Mistake("UTF-8", "windows-1252"),
            new Mistake("UTF-8", "ISO-8859-1"),
            new Mistake("windows-1251", "windows-1252"),
            new Mistake("windows-1251", "IBM866"),
            new Mistake("IBM866", "windows-1251"),
            new Mistake("KOI8-R", "windows-1251"));

    private record Mistake(String written, String opened) {
        String undone(String text) {
            return new String(text.getBytes(Charset.forName(opened)), Charset.forName(written));
        }
    }

    private Garbling() {}

    /** The reason to refuse the text, if it is garbled. */
    public static Optional<Message> of(String text) {
        boolean garbled = !TELLING_WORDS.matcher(text).find()
                && (LOST_LETTERS.matcher(text).find()
                        || MISTAKES.stream()
                                .anyMatch(mistake -> TELLING_WORDS
                                        .matcher(mistake.undone(text))
                                        .find()));
        return garbled ? Optional.of(Message.of("report.garbled-encoding", Cells.shown(text))) : Optional.empty();
    }
}
