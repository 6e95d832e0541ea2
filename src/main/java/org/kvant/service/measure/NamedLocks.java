package org.kvant.service.measure;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;

/** A fair lock for each firm, or each date. Several are always taken in their names' order, so none can deadlock. */
final class NamedLocks<T extends Comparable<? super T>> {
    private final Map<T, Lock> locks = new ConcurrentHashMap<>();

    boolean holding(Collection<T> names, BooleanSupplier work) {
        List<Lock> held = names.stream()
                .sorted()
                .map(name -> locks.computeIfAbsent(name, key -> new ReentrantLock(true)))
                .toList();
        held.forEach(Lock::lock);
        try {
            return work.getAsBoolean();
        } finally {
            held.forEach(Lock::unlock);
        }
    }
}
