package org.kvant.report.tape;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Numbers the accounts of a tape, for all the threads that parse it. */
final class Accounts {
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<String> names = new ArrayList<>();

    synchronized int number(String name) {
        String upper = name.toUpperCase(Locale.ROOT);
        Integer known = numbers.putIfAbsent(upper, names.size());
        if (known != null) {
            return known;
        }
        names.add(upper);
        return names.size() - 1;
    }

    synchronized List<String> names() {
        return List.copyOf(names);
    }
}
