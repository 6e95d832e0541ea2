package org.kvant.tape;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers the accounts or the tracks of a tape from zero, for all the threads that parse it. */
final class Numbering<T> {
    private final Map<T, Integer> numbers = new HashMap<>();
    private final List<T> values = new ArrayList<>();

    synchronized int number(T value) {
        Integer known = numbers.get(value);
        if (known != null) {
            return known;
        }
        numbers.put(value, values.size());
        values.add(value);
        return values.size() - 1;
    }

    synchronized T value(int number) {
        return values.get(number);
    }

    synchronized int count() {
        return values.size();
    }

    synchronized List<T> values() {
        return List.copyOf(values);
    }
}
