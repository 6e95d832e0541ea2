package org.kvant.reference;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kvant.market.Contract;
import org.kvant.market.ContractCodes;
import org.kvant.market.Contracts;
import org.kvant.program.Instrument;
import org.kvant.program.Program;
import org.kvant.program.ProgramVersion;

/** The assets whose options are taken from the exchange's files. All others are most of each reply, and oblige nobody. */
public final class NeededOptions implements Predicate<String> {
    private final Supplier<Collection<ProgramVersion>> programs;
    private final Contracts known;
    private @Nullable Set<String> assets;

    /** The programs are read only once a file proves to have an option. */
    public NeededOptions(Supplier<Collection<ProgramVersion>> programs, Contracts known) {
        this.programs = programs;
        this.known = known;
    }

    /** As the programs spell them. */
    public static Set<String> assetsOf(Stream<Program> programs) {
        return programs.flatMap(program -> program.instruments().stream())
                .filter(instrument -> instrument.kind() == Instrument.Kind.OPTION)
                .map(Instrument::asset)
                .collect(Collectors.toCollection(() -> new TreeSet<>(String.CASE_INSENSITIVE_ORDER)));
    }

    /** Of a normalised name. */
    @Override
    public boolean test(String asset) {
        if (assets == null) {
            assets = assetsOf(programs.get().stream().map(ProgramVersion::program)).stream()
                    .flatMap(named -> Stream.concat(Stream.of(named), namesInCodes(named)))
                    .map(Contracts::normalised)
                    .collect(Collectors.toSet());
        }
        return assets.contains(asset);
    }

    /** The contract list may give an asset another name than the exchange does. */
    private Stream<String> namesInCodes(String asset) {
        Map<String, String> byUnderlying = new HashMap<>();
        for (Contract contract : known.ofAsset(asset)) {
            byUnderlying.putIfAbsent(String.valueOf(contract.underlying()), contract.code());
        }
        return byUnderlying.values().stream().flatMap(code -> ContractCodes.optionAsset(code).stream());
    }
}
