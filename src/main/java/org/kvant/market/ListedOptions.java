package org.kvant.market;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;

/** The assets that the contract list has options on. The exchange's options on others are not kept. */
final class ListedOptions {
    private static final Pattern LATIN = Pattern.compile("\\w+");
    private static final int SHORT_PREFIX = 2;

    private final Set<String> assets = new HashSet<>();
    private final Set<String> shortPrefixes = new HashSet<>();
    private boolean lacksShortCodes;

    ListedOptions(Contracts contracts) {
        Set<String> underlyings = new HashSet<>();
        contracts.stream().filter(contract -> contract.kind().isOption()).forEach(option -> {
            if (underlyings.add(option.asset() + " " + option.underlying())) {
                assets.add(Contracts.normalised(option.asset()));
                ContractCodes.optionAsset(option.code())
                        .map(Contracts::normalised)
                        .ifPresent(assets::add);
            }
            if (option.shortCode() == null) {
                lacksShortCodes = true;
            } else {
                shortPrefixes.add(prefix(option.shortCode()));
            }
        });
    }

    /** Whether a long or short code is surely that of an option on some other asset. */
    boolean isOnOtherAsset(String code) {
        return ContractCodes.optionAsset(code)
                .map(asset -> LATIN.matcher(asset).matches() && !assets.contains(Contracts.normalised(asset)))
                .orElseGet(() ->
                        ContractCodes.isOption(code) && !lacksShortCodes && !shortPrefixes.contains(prefix(code)));
    }

    private static String prefix(String shortCode) {
        return Contracts.normalised(shortCode.substring(0, Math.min(SHORT_PREFIX, shortCode.length())));
    }
}
