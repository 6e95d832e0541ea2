package org.kvant.market;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The contract list. It alone says which asset a contract belongs to. Codes match in any letter case. */
public final class Contracts {
    private static final Comparator<Contract> BY_CODE = Comparator.comparing(Contract::code);

    private final Map<String, Contract> byCode;
    private final Map<String, List<Contract>> byShortCode;
    private final Map<String, List<Contract>> byAsset;
    private volatile @Nullable List<Contract> all;
    private volatile @Nullable ListedOptions options;

    public Contracts(Collection<Contract> contracts) {
        this(new HashMap<>(), new HashMap<>(), new HashMap<>());
        replace(List.of(), contracts);
    }

    private Contracts(
            Map<String, Contract> byCode,
            Map<String, List<Contract>> byShortCode,
            Map<String, List<Contract>> byAsset) {
        this.byCode = byCode;
        this.byShortCode = byShortCode;
        this.byAsset = byAsset;
    }

    /** Each added contract takes the place of one of its code. Far cheaper than listing years of contracts anew. */
    public Contracts with(Collection<Contract> removed, Collection<Contract> added) {
        Contracts changed = new Contracts(new HashMap<>(byCode), new HashMap<>(byShortCode), new HashMap<>(byAsset));
        changed.replace(removed, added);
        return changed;
    }

    /** Those that the other list lacks, or describes otherwise. */
    public List<Contract> notIn(Contracts other) {
        return equals(other)
                ? List.of()
                : byCode.entrySet().stream()
                        .filter(entry -> !entry.getValue().equals(other.byCode.get(entry.getKey())))
                        .map(Map.Entry::getValue)
                        .toList();
    }

    /** One spelling for a code: old option codes have a space before the strike. */
    public static String normalised(String code) {
        return code.replace(" ", "").toUpperCase(Locale.ROOT);
    }

    /** By code. */
    public List<Contract> all() {
        List<Contract> sorted = all;
        if (sorted == null) {
            sorted = byCode.values().stream().sorted(BY_CODE).toList();
            all = sorted;
        }
        return sorted;
    }

    /** In no order. */
    public Stream<Contract> stream() {
        return byCode.values().stream();
    }

    public Optional<Contract> byCode(String longCode) {
        return Optional.ofNullable(byCode.get(normalised(longCode)));
    }

    /** A long or a short code. A short code comes round again every decade, so the date picks the contract. */
    public Optional<Contract> resolve(String code, LocalDate date) {
        return byCode(code)
                .or(() -> byShortCode.getOrDefault(normalised(code), List.of()).stream()
                        .filter(contract -> contract.tradesOn(date))
                        .min(Comparator.comparing(
                                contract -> Objects.requireNonNullElse(contract.expiry(), LocalDate.MAX))));
    }

    /** By code. */
    public List<Contract> ofAsset(String asset) {
        return byAsset.getOrDefault(normalised(asset), List.of());
    }

    /** Whether the code is that of an option on an asset that has none in the list, and so obliges nobody. */
    public boolean isOptionOnOtherAsset(String code) {
        ListedOptions listed = options;
        if (listed == null) {
            listed = new ListedOptions(this);
            options = listed;
        }
        return listed.isOnOtherAsset(code);
    }

    private void replace(Collection<Contract> removed, Collection<Contract> added) {
        Map<String, Contract> come = new HashMap<>();
        added.forEach(contract -> come.put(normalised(contract.code()), contract));
        List<Contract> gone = Stream.concat(removed.stream(), added.stream())
                .map(contract -> byCode.remove(normalised(contract.code())))
                .filter(Objects::nonNull)
                .toList();
        byCode.putAll(come);
        regroup(byAsset, Contract::asset, gone, come.values());
        regroup(byShortCode, Contract::shortCode, gone, come.values());
    }

    private static void regroup(
            Map<String, List<Contract>> groups,
            Function<Contract, @Nullable String> name,
            Collection<Contract> gone,
            Collection<Contract> come) {
        Set<String> goneCodes = gone.stream().map(Contract::code).collect(Collectors.toSet());
        Map<String, List<Contract>> changed = new HashMap<>();
        for (Contract contract : Stream.concat(gone.stream(), come.stream()).toList()) {
            String text = name.apply(contract);
            if (text != null) {
                changed.computeIfAbsent(
                        normalised(text),
                        key -> groups.getOrDefault(key, List.of()).stream()
                                .filter(each -> !goneCodes.contains(each.code()))
                                .collect(Collectors.toCollection(ArrayList::new)));
            }
        }
        come.forEach(contract -> Optional.ofNullable(name.apply(contract))
                .map(text -> changed.get(normalised(text)))
                .ifPresent(members -> members.add(contract)));
        changed.forEach((key, members) -> {
            members.sort(BY_CODE);
            groups.put(key, List.copyOf(members));
        });
    }
}
