package org.kvant.program.yaml;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kvant.text.Message;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** A YAML node read as the type that its key calls for. YAML's own guesses would turn 0.1 into a double. */
record Value(Faults faults, Message label, Node node) {
    private static final Pattern DECIMAL = Pattern.compile("-?\\d{1,10}(\\.\\d{1,8})?");
    private static final Pattern PERCENT = Pattern.compile("\\d{1,3}(\\.\\d{1,5})?%");
    private static final Pattern WHOLE = Pattern.compile("\\d{1,15}");
    static final Pattern CODE = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_.-]{0,63}");

    YamlFault refusal(Message reason) {
        return new YamlFault(faults.file(), node, reason);
    }

    /** Notes a fault that need not stop the reading of what holds this value. */
    void report(Message reason) {
        faults.add(refusal(reason));
    }

    /** It cancels a default that a row would inherit, and is elsewhere as good as no key. */
    boolean isNone() {
        return node instanceof ScalarNode scalar && scalar.getValue().equals("none");
    }

    boolean isEmptyList() {
        return node instanceof SequenceNode sequence && sequence.getValue().isEmpty();
    }

    YamlFault expected(String messageKey, Object... arguments) {
        String found = node instanceof ScalarNode scalar ? scalar.getValue() : "…";
        return refusal(Message.of("program.expected", label, Message.of(messageKey, arguments), found));
    }

    String text() {
        if (node instanceof ScalarNode scalar && !scalar.getValue().isBlank()) {
            return scalar.getValue().strip();
        }
        throw expected("program.a-value");
    }

    String code() {
        return matching(CODE, "program.a-code");
    }

    BigDecimal signedDecimal() {
        return new BigDecimal(matching(DECIMAL, "program.a-number"));
    }

    BigDecimal decimal() {
        BigDecimal value = signedDecimal();
        if (value.signum() < 0) {
            throw expected("program.not-negative");
        }
        return value;
    }

    BigDecimal positiveDecimal() {
        BigDecimal value = signedDecimal();
        if (value.signum() <= 0) {
            throw expected("program.positive");
        }
        return value;
    }

    /** A percentage up to 100, as a share of one. */
    BigDecimal share() {
        BigDecimal share =
                new BigDecimal(matching(PERCENT, "program.a-percentage").replace("%", "")).movePointLeft(2);
        if (share.compareTo(BigDecimal.ONE) > 0) {
            throw expected("program.a-percentage");
        }
        return share;
    }

    long quantity() {
        long value = Long.parseLong(matching(WHOLE, "program.a-whole-number"));
        if (value == 0) {
            throw expected("program.positive");
        }
        return value;
    }

    int whole(int least, int most) {
        long value = Long.parseLong(matching(WHOLE, "program.a-whole-number"));
        if (value < least || value > most) {
            throw expected("program.in-range", least, most);
        }
        return (int) value;
    }

    /** The number of a quantum or an expiry. */
    int ordinal() {
        return whole(1, 99);
    }

    boolean flag() {
        return switch (text()) {
            case "true" -> true;
            case "false" -> false;
            default -> throw expected("program.one-of", "true, false");
        };
    }

    LocalDate date() {
        try {
            return LocalDate.parse(text());
        } catch (DateTimeException e) {
            throw expected("program.a-date");
        }
    }

    LocalTime time() {
        LocalTime time = timeOf(text());
        if (time == null) {
            throw expected("program.a-time");
        }
        return time;
    }

    static @Nullable LocalTime timeOf(String text) {
        try {
            return LocalTime.parse(text.strip());
        } catch (DateTimeException e) {
            return null;
        }
    }

    <E extends Enum<E>> E oneOf(Class<E> type) {
        for (E constant : type.getEnumConstants()) {
            if (word(constant).equals(text())) {
                return constant;
            }
        }
        throw expected(
                "program.one-of",
                Arrays.stream(type.getEnumConstants()).map(Value::word).collect(Collectors.joining(", ")));
    }

    /** A list, or a single value standing for a list of one. */
    List<Value> items() {
        if (!(node instanceof SequenceNode sequence)) {
            return List.of(this);
        }
        if (sequence.getValue().isEmpty()) {
            throw expected("program.a-value");
        }
        return sequence.getValue().stream()
                .map(item -> new Value(faults, label, item))
                .toList();
    }

    private String matching(Pattern pattern, String messageKey) {
        if (!pattern.matcher(text()).matches()) {
            throw expected(messageKey);
        }
        return text();
    }

    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
