package org.kvant.text;

import java.math.BigDecimal;
import java.util.ResourceBundle;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Fills a message's pattern. {@code {0}} is an argument; {@code {0|file|files}} picks the word that agrees with it,
 * of three forms in Russian. The JDK's MessageFormat cannot express Russian plurals.
 */
final class Catalogue {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d+)(?:\\|([^}]*))?}");

    private Catalogue() {}

    static String render(Message message, Language language) {
        int dot = message.key().indexOf('.');
        String pattern = ResourceBundle.getBundle("messages." + message.key().substring(0, dot), language.locale())
                .getString(message.key().substring(dot + 1));
        if (message.arguments().isEmpty()) {
            return pattern;
        }
        return PLACEHOLDER
                .matcher(pattern)
                .replaceAll(match -> Matcher.quoteReplacement(fill(match, message, language)));
    }

    private static String fill(MatchResult placeholder, Message message, Language language) {
        Argument argument = message.arguments().get(Integer.parseInt(placeholder.group(1)));
        String forms = placeholder.group(2);
        if (forms == null) {
            return argument.in(language);
        }
        return forms.split("\\|", -1)[pluralForm(((Argument.Figure) argument).number(), language)];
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
