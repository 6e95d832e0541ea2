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

/** The contract list. It alone says which asset a contract belongs to. Codes match in any letter case. */
public final class Contracts {
    private final List<Contract> all;
    private final Map<String, Contract> byCode = new HashMap<>();
    private final Map<String, List<Contract>> byShortCode = new HashMap<>();
    private final Map<String, List<Contract>> byAsset = new HashMap<>();

    public Contracts(Collection<Contract> contracts) {
        all = contracts.stream().sorted(Comparator.comparing(Contract::code)).toList();
        for (Contract contract : all) {
            byCode.put(normalised(contract.code()), contract);
            byAsset.computeIfAbsent(normalised(contract.asset()), asset -> new ArrayList<>())
                    .add(contract);
            if (contract.shortCode() != null) {
                byShortCode
                        .computeIfAbsent(normalised(contract.shortCode()), code -> new ArrayList<>())
                        .add(contract);
            }
        }
    }

    /** One spelling for a code: old option codes have a space before the strike. */
    public static String normalised(String code) {
        return code.replace(" ", "").toUpperCase(Locale.ROOT);
    }

    public List<Contract> all() {
        return all;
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

    public List<Contract> ofAsset(String asset) {
        return List.copyOf(byAsset.getOrDefault(normalised(asset), List.of()));
    }
}
