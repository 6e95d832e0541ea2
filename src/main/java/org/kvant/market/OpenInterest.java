package org.kvant.market;

import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Positions by date. A date is known as a whole: an account that it does not list held nothing. */
public final class OpenInterest {
    public static final OpenInterest NONE = new OpenInterest(List.of());

    private record Key(LocalDate date, String account, String contract) {}

    private final List<Position> all;
    private final Map<Key, Long> held = new HashMap<>();
    private final Set<LocalDate> dates = new HashSet<>();

    public OpenInterest(Collection<Position> positions) {
        all = List.copyOf(positions);
        for (Position position : all) {
            held.put(
                    new Key(position.date(), position.account(), Contracts.normalised(position.contract())),
                    position.contracts());
            dates.add(position.date());
        }
    }

    public List<Position> all() {
        return all;
    }

    public boolean knows(LocalDate date) {
        return dates.contains(date);
    }

    /** Netted, so that opposite positions in two accounts of one participant count for nothing. */
    public long of(List<String> accounts, String contract, LocalDate date) {
        String code = Contracts.normalised(contract);
        return Math.abs(accounts.stream()
                .mapToLong(account -> held.getOrDefault(new Key(date, account, code), 0L))
                .sum());
    }
}
