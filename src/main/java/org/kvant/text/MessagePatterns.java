package org.kvant.text;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Fills a message's pattern. {@code {0}} is an argument; {@code {0|file|files}} picks the word that agrees with it,
 * of three forms in Russian. The JDK's MessageFormat cannot express Russian plurals.
 */
final class MessagePatterns {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d+)(?:\\|([^}]*))?}");

    private static final List<Map<String, List<Piece>>> PARSED = Stream.of(Language.values())
            .<Map<String, List<Piece>>>map(language -> new ConcurrentHashMap<>())
            .toList();

    /** Plain text, then an argument unless the index is -1, or else the word that agrees with it. */
    private record Piece(String text, int argument, List<String> forms) {}

    private MessagePatterns() {}

    static String render(Message message, Language language) {
        List<Piece> pieces = PARSED.get(language.ordinal()).computeIfAbsent(message.key(), key -> parse(key, language));
        if (pieces.size() == 1) {
            return pieces.get(0).text();
        }
        StringBuilder text = new StringBuilder();
        for (Piece piece : pieces) {
            text.append(piece.text());
            if (piece.argument() >= 0) {
                Argument argument = message.arguments().get(piece.argument());
                text.append(
                        piece.forms().isEmpty()
                                ? argument.in(language)
                                : piece.forms().get(pluralForm(((Argument.Figure) argument).number(), language)));
            }
        }
        return text.toString();
    }

    private static List<Piece> parse(String key, Language language) {
        int dot = key.indexOf('.');
        String pattern = ResourceBundle.getBundle("messages." + key.substring(0, dot), language.locale())
                .getString(key.substring(dot + 1));
        List<Piece> pieces = new ArrayList<>();
        Matcher placeholder = PLACEHOLDER.matcher(pattern);
        int from = 0;
        for (; placeholder.find(); from = placeholder.end()) {
            String forms = placeholder.group(2);
            pieces.add(new Piece(
                    pattern.substring(from, placeholder.start()),
                    Integer.parseInt(placeholder.group(1)),
                    forms == null ? List.of() : List.of(forms.split("\\|", -1))));
        }
        pieces.add(new Piece(pattern.substring(from), -1, List.of()));
        return pieces;
    }

    private static int pluralForm(BigDecimal number, Language language) {
        long count = Math.abs(number.longValue());
        if (language == Language.EN) {
            return count == 1 ? 0 : 1;
        }
        long units = count % 100 / 10 == 1 ? 0 : count % 10;
        if (units == 1) {
            return 0;
        }
        return units >= 2 && units <= 4 ? 1 : 2;
    }
}
