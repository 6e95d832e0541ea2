package org.kvant.program.diff;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kvant.text.Argument;
import org.kvant.text.Message;

/** Values in the form in which they are both compared and shown. */
final class ValueTexts {
    private static final int PERCENT_SCALE = 6;

    private ValueTexts() {}

    static @Nullable Argument of(@Nullable Object value) {
        if (value instanceof Boolean flag) {
            return Argument.of(Message.of(flag ? "terms.yes" : "terms.no"));
        }
        if (value instanceof BigDecimal number) {
            return Argument.of(number.stripTrailingZeros());
        }
        return value == null ? null : Argument.of(value);
    }

    static @Nullable Argument percent(@Nullable BigDecimal share) {
        return share == null ? null : share(share);
    }

    static Argument share(BigDecimal share) {
        BigDecimal plain = share.stripTrailingZeros();
        // The usual form would cut the last decimal off.
        return plain.scale() > PERCENT_SCALE
                ? Argument.of(Message.of("terms.percent", plain.movePointRight(2)))
                : new Argument.Percent(plain);
    }

    static @Nullable Argument roubles(@Nullable BigDecimal sum) {
        return sum == null ? null : Argument.of(Message.of("terms.roubles", sum.stripTrailingZeros()));
    }

    /** Of one or more parts. */
    static Message list(List<Message> parts) {
        return parts.stream()
                .reduce((left, right) -> Message.of("terms.list", left, right))
                .orElseThrow();
    }

    static <T extends Comparable<T>> String sorted(Collection<T> values) {
        return values.stream().distinct().sorted().map(Object::toString).collect(Collectors.joining(", "));
    }

    static Message quanta(Collection<Integer> numbers) {
        return Message.of(numbers.size() == 1 ? "terms.quantum" : "terms.quanta", sorted(numbers));
    }

    static Message expiries(Collection<Integer> numbers) {
        return Message.of(numbers.size() == 1 ? "terms.expiry" : "terms.expiries", sorted(numbers));
    }

    static Message word(String prefix, Enum<?> constant) {
        return Message.of(prefix + constant.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }

    static Message plain(String text) {
        return Message.of("terms.plain", text);
    }
}
