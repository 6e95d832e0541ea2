package org.kvant.program.edit;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The few changes of text that all edits are made of. Each returns the whole new text. */
final class Splices {
    private static final Pattern PADDING = Pattern.compile(",( +)(?=[^\\s#])");

    private Splices() {}

    /** Gives a key of a mapping its value, which is YAML already. */
    static String set(YamlPosition spot, String value) {
        String yaml = spot.yaml();
        if (!spot.exists()) {
            return append(spot.parent(), spot.step() + ": " + value);
        }
        if (spot.start() == spot.end() || lineStart(yaml, spot.start()) > spot.keyEnd()) {
            return splice(yaml, spot.keyEnd(), spot.end(), ": " + value);
        }
        Matcher padding = PADDING.matcher(yaml).region(spot.end(), yaml.length());
        if (!padding.lookingAt() || !isAligned(spot)) {
            return splice(yaml, spot.start(), spot.end(), value);
        }
        int spaces = padding.group(1).length() + spot.end() - spot.start() - value.length();
        return splice(yaml, spot.start(), padding.end(), value + "," + " ".repeat(Math.max(1, spaces)));
    }

    /** Gives many scalars of one text the same value, without parsing it again for each. */
    static String replaceAll(String yaml, List<YamlPosition> scalars, String value) {
        StringBuilder text = new StringBuilder(yaml);
        scalars.stream()
                .sorted(Comparator.comparingInt(YamlPosition::start).reversed())
                .forEach(spot -> text.replace(spot.start(), spot.end(), value));
        return text.toString();
    }

    /** Adds an item, written on one line, to a list that may not exist yet. */
    static String add(YamlPosition list, String item) {
        List<YamlPosition> items = list.items();
        if (!items.isEmpty()) {
            YamlPosition copy = duplicate(items.get(items.size() - 1));
            return splice(copy.yaml(), copy.start(), copy.end(), item);
        }
        YamlPosition mapping = list.parent().in(list.exists() ? remove(list) : list.yaml());
        return append(
                mapping,
                list.step()
                        + (mapping.isFlow()
                                ? ": [" + item + "]"
                                : ":" + separator(mapping.children().get(0)) + "  - " + item));
    }

    /** Puts an entry in front of another. */
    static String insertBefore(YamlPosition spot, String entry) {
        return splice(spot.yaml(), spot.entryStart(), spot.entryStart(), entry + separator(spot));
    }

    /** Removes a key with its value, or an item of a list. */
    static String remove(YamlPosition spot) {
        String yaml = spot.yaml();
        YamlPosition parent = spot.parent();
        List<YamlPosition> siblings = parent.children();
        if (siblings.size() == 1) {
            int from = parent.isFlow() || parent.entryStart() == parent.start() ? parent.start() : parent.keyEnd();
            return splice(
                    yaml, from, parent.end(), (from == parent.start() ? "" : ": ") + (parent.isList() ? "[]" : "{}"));
        }
        int index = siblings.stream().map(YamlPosition::step).toList().indexOf(spot.step());
        int first = parent.isList() && !parent.isFlow() ? dash(spot) : spot.entryStart();
        if (!parent.isFlow() && yaml.substring(lineStart(yaml, first), first).isBlank()) {
            return splice(yaml, lineStart(yaml, first), Math.min(yaml.length(), lineEnd(yaml, spot.end()) + 1), "");
        }
        return index + 1 < siblings.size()
                ? splice(yaml, spot.entryStart(), siblings.get(index + 1).entryStart(), "")
                : splice(yaml, siblings.get(index - 1).end(), spot.end(), "");
    }

    /** Removes an item, and with the last item its list. */
    static String prune(YamlPosition item) {
        boolean last = item.parent().isList() && item.parent().children().size() == 1;
        return remove(last ? item.parent() : item);
    }

    /** Repeats an item of a list right after it. Returns the copy. */
    static YamlPosition duplicate(YamlPosition item) {
        String yaml = item.yaml();
        if (!item.parent().isList()) {
            return duplicate(item.in(asList(item)).at("0"));
        }
        String changed;
        if (item.parent().isFlow()) {
            changed = splice(yaml, item.end(), item.end(), ", " + yaml.substring(item.start(), item.end()));
        } else {
            int end = lineEnd(yaml, item.end());
            changed = splice(yaml, end, end, "\n" + yaml.substring(lineStart(yaml, dash(item)), item.end()));
        }
        return item.parent().in(changed).at(Integer.toString(Integer.parseInt(item.step()) + 1));
    }

    private static String asList(YamlPosition single) {
        String source = single.yaml().substring(single.start(), single.end());
        String list = single.isMapping() && !single.isFlow() ? "- " + source.replace("\n", "\n  ") : "[" + source + "]";
        return splice(single.yaml(), single.start(), single.end(), list);
    }

    private static String append(YamlPosition mapping, String entry) {
        String yaml = mapping.yaml();
        List<YamlPosition> entries = mapping.children();
        if (entries.isEmpty()) {
            return splice(yaml, mapping.start(), mapping.end(), "{" + entry + "}");
        }
        YamlPosition last = entries.get(entries.size() - 1);
        int at = mapping.isFlow() ? last.end() : lineEnd(yaml, last.end());
        return splice(yaml, at, at, separator(last) + entry);
    }

    /** Whether the next key stands in one column with the same key of a neighbouring row. */
    private static boolean isAligned(YamlPosition spot) {
        List<YamlPosition> entries = spot.parent().children();
        Optional<YamlPosition> next = entries.stream()
                .filter(entry -> entry.entryStart() > spot.end())
                .findFirst();
        return next.isPresent()
                && !spot.parent().step().isEmpty()
                && spot.parent().parent().records().stream()
                        .map(row -> row.at(next.get().step()))
                        .anyMatch(other -> other.exists()
                                && other.start() != next.get().start()
                                && column(other) == column(next.get()));
    }

    private static String separator(YamlPosition entry) {
        return entry.parent().isFlow() ? ", " : "\n" + " ".repeat(column(entry));
    }

    private static int column(YamlPosition entry) {
        return entry.entryStart() - lineStart(entry.yaml(), entry.entryStart());
    }

    /** The hyphen that begins an item of a block list. */
    private static int dash(YamlPosition item) {
        String yaml = item.yaml();
        int from = lineStart(yaml, item.start());
        while (from > 0 && !yaml.substring(from, item.start()).stripLeading().startsWith("-")) {
            from = lineStart(yaml, from - 1);
        }
        return yaml.indexOf('-', from);
    }

    private static int lineStart(String yaml, int offset) {
        return yaml.lastIndexOf('\n', offset - 1) + 1;
    }

    private static int lineEnd(String yaml, int offset) {
        int end = yaml.indexOf('\n', offset);
        return end < 0 ? yaml.length() : end;
    }

    private static String splice(String yaml, int from, int to, String text) {
        return yaml.substring(0, from) + text + yaml.substring(to);
    }
}
