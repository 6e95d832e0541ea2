package org.kvant.statement;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.kvant.text.Bilingual;
import org.kvant.text.Language;
import org.kvant.text.Message;

/** Roubles in words and kopecks in figures, as accounting documents write a sum. */
public final class AmountInWords {
    private static final List<String> GROUPS = List.of("thousands", "millions", "billions", "trillions");

    private AmountInWords() {}

    public static Bilingual of(BigDecimal amount) {
        return new Bilingual(of(amount, Language.RU), of(amount, Language.EN));
    }

    static String of(BigDecimal amount, Language language) {
        long kopecks = amount.abs().movePointRight(2).longValueExact();
        long roubles = kopecks / 100;
        List<String> words = new ArrayList<>();
        int group = 0;
        for (long rest = roubles; rest > 0; rest /= 1000, group++) {
            int count = (int) (rest % 1000);
            if (count > 0 && group > 0) {
                words.add(
                        0,
                        Message.of("statement.words." + GROUPS.get(group - 1), count)
                                .in(language));
            }
            words.addAll(0, belowThousand(count, group == 1, language));
        }
        if (roubles == 0) {
            words.add(word("units", 0, language));
        }
        if (amount.signum() < 0) {
            words.add(0, Message.of("statement.words.minus").in(language));
        }
        String figures = String.format(Locale.ROOT, "%02d", kopecks % 100);
        String text = Message.of("statement.words.sum", String.join(" ", words), roubles, figures, kopecks % 100)
                .in(language);
        return text.substring(0, 1).toUpperCase(language.locale()) + text.substring(1);
    }

    /** In Russian a thousand is feminine, which changes "one" and "two". */
    private static List<String> belowThousand(int number, boolean feminine, Language language) {
        List<String> words = new ArrayList<>();
        if (number >= 100) {
            words.add(word("hundreds", number / 100 - 1, language));
        }
        int rest = number % 100;
        int units = rest < 20 ? rest : rest % 10;
        List<String> tail = new ArrayList<>();
        if (rest >= 20) {
            tail.add(word("tens", rest / 10 - 2, language));
        }
        if (units > 0) {
            tail.add(feminine && units <= 2 ? word("feminine", units - 1, language) : word("units", units, language));
        }
        if (!tail.isEmpty()) {
            words.add(String.join(language == Language.EN ? "-" : " ", tail));
        }
        return words;
    }

    private static String word(String list, int index, Language language) {
        return Message.of("statement.words." + list).in(language).split(",", -1)[index];
    }
}
