package org.kvant.service.iss;

import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.kvant.iss.IssMarket;
import org.kvant.market.Contracts;
import org.kvant.obligation.Exchange;
import org.kvant.program.Instrument;
import org.kvant.program.Participant;
import org.kvant.program.ProgramVersion;
import org.kvant.store.iss.IssStore;

/**
 * The assets that published programs name, by market. An option is priced from its asset's futures.
 *
 * @param quotedOptions the assets of the options that somebody is enrolled for, now or at any time
 */
record Needs(Map<IssMarket, Set<String>> assets, Set<String> quotedOptions) {
    static Needs of(Exchange exchange) {
        Needs needs = new Needs(new EnumMap<>(IssMarket.class), new TreeSet<>());
        Set<String> joined =
                exchange.participants().stream().map(Participant::program).collect(Collectors.toSet());
        for (ProgramVersion version : exchange.programs().all()) {
            for (Instrument instrument : version.program().instruments()) {
                String asset = Contracts.normalised(instrument.asset());
                needs.add(instrument.kind() == Instrument.Kind.SHARE ? IssMarket.SHARES : IssMarket.FUTURES, asset);
                if (instrument.kind() == Instrument.Kind.OPTION) {
                    needs.add(IssMarket.OPTIONS, asset);
                }
                if (instrument.kind() == Instrument.Kind.OPTION
                        && joined.contains(version.program().id())) {
                    needs.quotedOptions.add(asset);
                }
            }
        }
        return needs;
    }

    Set<String> of(IssMarket market) {
        return assets.getOrDefault(market, Set.of());
    }

    /** The options' history is many pages long, and their listing has the prices of a day that is not missed. */
    boolean historyOf(IssStore.Progress progress) {
        return (progress.market() == IssMarket.OPTIONS ? quotedOptions : of(progress.market()))
                .contains(progress.asset());
    }

    private void add(IssMarket market, String asset) {
        assets.computeIfAbsent(market, none -> new TreeSet<>()).add(asset);
    }
}
