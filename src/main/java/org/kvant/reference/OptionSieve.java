package org.kvant.reference;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kvant.input.Cells;
import org.kvant.input.Notice;
import org.kvant.market.Contract;
import org.kvant.market.ContractCodes;
import org.kvant.market.Contracts;
import org.kvant.text.Message;
import org.kvant.text.Place;

/** Leaves out the exchange's rows of options that no program needs, as they are read, and says which. */
final class OptionSieve {
    private static final int MOST_NAMED = 100;

    private final Predicate<String> needed;
    private final Set<String> listed = new HashSet<>();
    private final SortedSet<String> leftOut = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private @Nullable Place first;
    private long rows;

    OptionSieve(Predicate<String> needed) {
        this.needed = needed;
    }

    /** Whoever lists an option wants its prices, under whatever asset. */
    void listed(Contract contract) {
        ContractCodes.optionAsset(contract.code()).map(Contracts::normalised).ifPresent(listed::add);
    }

    /**
     * False, and counted, for an option of which no name is needed.
     *
     * @param saidOption whether other cells than the code show an option
     * @param stated what other cells name as its asset; they may be empty
     */
    boolean keeps(String longCode, boolean saidOption, List<String> stated, Place place) {
        Optional<String> coded = ContractCodes.optionAsset(longCode);
        if (coded.isEmpty() && !saidOption) {
            return true;
        }
        List<String> names = Stream.concat(coded.stream(), stated.stream())
                .filter(name -> !name.isEmpty())
                .toList();
        if (names.isEmpty()
                || names.stream()
                        .map(Contracts::normalised)
                        .anyMatch(name -> listed.contains(name) || needed.test(name))) {
            return true;
        }
        if (rows++ == 0) {
            first = place;
        }
        if (leftOut.size() <= MOST_NAMED) {
            leftOut.add(Cells.shown(names.get(0)));
        }
        return false;
    }

    Optional<Notice> notice() {
        String assets = leftOut.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                + (leftOut.size() > MOST_NAMED ? ", …" : "");
        return Optional.ofNullable(first)
                .map(place -> new Notice(Message.of("iss.unneeded-options", assets), true, rows, List.of(place)));
    }
}
