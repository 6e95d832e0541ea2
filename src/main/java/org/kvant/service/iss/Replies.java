package org.kvant.service.iss;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;
import org.kvant.input.ReadOptions;
import org.kvant.iss.IssMarket;
import org.kvant.iss.IssPage;
import org.kvant.market.Contract;
import org.kvant.market.Contracts;
import org.kvant.obligation.Exchange;
import org.kvant.reference.NeededOptions;
import org.kvant.reference.ReferenceData;
import org.kvant.reference.ReferenceFiles;
import org.kvant.replay.MarketTrades;
import org.kvant.report.check.CheckReader;
import org.kvant.report.check.CheckSink;
import org.kvant.text.Place;
import org.kvant.trust.MarketVolume;
import org.kvant.trust.MeasuredPresence;

/** Reads ISS's pages as if an admin had uploaded them, and keeps the rows of some assets of one market. */
record Replies(IssMarket market, Set<String> assets, List<IssPage> pages, ReadOptions options) {
    ReferenceData reference(Exchange exchange) {
        Contracts known = exchange.market().contracts();
        ReferenceFiles files = new ReferenceFiles(null, new NeededOptions(exchange.programs()::all, known), options);
        pages.forEach(page -> files.add(page.query(), page.json()));
        // Known lots would hide the one that ISS gives.
        ReferenceData data = files.resolve(
                market == IssMarket.SHARES ? new Contracts(List.of()) : known,
                exchange.market().calendar());
        Contracts given =
                new Contracts(data.contracts().stream().filter(this::wants).toList());
        return new ReferenceData(
                Map.of(),
                given.all(),
                data.prices().stream()
                        .filter(price -> given.byCode(price.contract())
                                .or(() -> known.byCode(price.contract()).filter(this::wants))
                                .isPresent())
                        .toList(),
                List.of(),
                data.notices());
    }

    List<MarketVolume> volumes(Contracts known) {
        List<MarketVolume> volumes = new ArrayList<>();
        for (IssPage page : pages) {
            Uncheck.run(() -> CheckReader.read(page.query(), page.json(), options, known, new VolumeSink(volumes)));
        }
        return volumes.stream()
                .filter(volume ->
                        known.byCode(volume.contract()).filter(this::wants).isPresent())
                .toList();
    }

    private boolean wants(Contract contract) {
        return IssMarket.of(contract.kind()) == market && assets.contains(Contracts.normalised(contract.asset()));
    }

    /** A daily history has nothing but volumes. */
    private record VolumeSink(List<MarketVolume> volumes) implements CheckSink {
        @Override
        public boolean wants(LocalDate date, @Nullable String account) {
            return account == null;
        }

        @Override
        public void volume(MarketVolume volume, Place place) {
            volumes.add(volume);
        }

        @Override
        public void presence(List<MeasuredPresence> rows) {}

        @Override
        public void trade(String contract, MarketTrades.Print print, Place place) {}

        @Override
        public void covered(LocalDate date, String contract, MarketTrades.Period period) {}

        @Override
        public void ignored() {}
    }
}
