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

/** Makes an exchange of what is stored. Each program text is parsed once. */
public final class ExchangeLoader {
    private final MarketStore market;
    private final ProgramStore programs;
    private final ParticipantStore participants;
    private final ExcuseStore excuses;
    private final OpenInterestStore openInterest;
    private final Map<String, Program> parsed = new ConcurrentHashMap<>();

    public ExchangeLoader(
            MarketStore market,
            ProgramStore programs,
            ParticipantStore participants,
            ExcuseStore excuses,
            OpenInterestStore openInterest) {
        this.openInterest = openInterest;
        this.market = market;
        this.programs = programs;
        this.participants = participants;
        this.excuses = excuses;
        ProgramFiles.shipped().forEach(version -> parsed.put(version.yaml(), version.program()));
    }

    Exchange current() {
        TradingCalendar calendar = ShippedCalendar.under(market.datesSet(), market.sessions());
        return thaw(
                calendar,
                new FrozenExchange(
                        calendar.sessions(),
                        market.contracts(),
                        market.prices(),
                        programs.versions().stream()
                                .filter(version -> version.withdrawnAt() == null)
                                .map(version -> new FrozenExchange.Version(
                                        version.number(), version.effectiveFrom(), version.yaml()))
                                .toList(),
                        participants.all(),
                        excuses.all(),
                        openInterest.ofOpenMonths()));
    }

    Exchange thaw(FrozenExchange frozen) {
        return thaw(new TradingCalendar(frozen.sessions()), frozen);
    }

    private Exchange thaw(TradingCalendar calendar, FrozenExchange frozen) {
        return new Exchange(
                new Market(
                        calendar,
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
