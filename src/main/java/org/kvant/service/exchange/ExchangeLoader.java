package org.kvant.service.exchange;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.kvant.bundled.ProgramFiles;
import org.kvant.bundled.ShippedCalendar;
import org.kvant.market.Contracts;
import org.kvant.market.Market;
import org.kvant.market.OpenInterest;
import org.kvant.market.Prices;
import org.kvant.market.TradingCalendar;
import org.kvant.obligation.Exchange;
import org.kvant.program.Program;
import org.kvant.program.ProgramVersion;
import org.kvant.program.Programs;
import org.kvant.program.yaml.ProgramYaml;
import org.kvant.store.enrolment.ParticipantStore;
import org.kvant.store.exchange.FrozenExchange;
import org.kvant.store.monthend.ExcuseStore;
import org.kvant.store.programs.OpenInterestStore;
import org.kvant.store.programs.ProgramStore;
import org.kvant.store.reference.MarketStore;
import org.kvant.store.reference.PriceStore;

/** Makes an exchange of what is stored. Each program text is parsed once. */
public final class ExchangeLoader {
    private final MarketStore market;
    private final StoredContracts contracts;
    private final StoredPrices prices;
    private final ProgramStore programs;
    private final ParticipantStore participants;
    private final ExcuseStore excuses;
    private final OpenInterestStore openInterest;
    private final Map<String, Program> parsed = new ConcurrentHashMap<>();

    public ExchangeLoader(
            MarketStore market,
            PriceStore prices,
            ProgramStore programs,
            ParticipantStore participants,
            ExcuseStore excuses,
            OpenInterestStore openInterest) {
        this.openInterest = openInterest;
        this.market = market;
        this.contracts = new StoredContracts(market);
        this.prices = new StoredPrices(prices);
        this.programs = programs;
        this.participants = participants;
        this.excuses = excuses;
        ProgramFiles.shipped().forEach(version -> parsed.put(version.yaml(), version.program()));
    }

    /** Within a transaction. */
    Exchange current() {
        return new Exchange(
                new Market(
                        ShippedCalendar.under(market.datesSet(), market.sessions()),
                        contracts.current(),
                        prices.current(),
                        new OpenInterest(openInterest.ofOpenMonths())),
                new Programs(programs.versions().stream()
                        .filter(version -> version.withdrawnAt() == null)
                        .map(version -> parse(
                                new FrozenExchange.Version(version.number(), version.effectiveFrom(), version.yaml())))
                        .toList()),
                participants.all(),
                excuses.all());
    }

    Exchange thaw(FrozenExchange frozen) {
        return new Exchange(
                new Market(
                        new TradingCalendar(frozen.sessions()),
                        new Contracts(frozen.contracts()),
                        new Prices(frozen.prices()),
                        new OpenInterest(frozen.openInterest())),
                new Programs(frozen.versions().stream().map(this::parse).toList()),
                frozen.participants(),
                frozen.excuses());
    }

    private ProgramVersion parse(FrozenExchange.Version stored) {
        Program program =
                parsed.computeIfAbsent(stored.yaml(), text -> ProgramYaml.read("version " + stored.number(), text));
        return new ProgramVersion(stored.number(), stored.effectiveFrom(), stored.yaml(), program);
    }
}
