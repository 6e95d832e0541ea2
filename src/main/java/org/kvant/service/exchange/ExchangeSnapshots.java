package org.kvant.service.exchange;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.kvant.bundled.ProgramFiles;
import org.kvant.market.Contracts;
import org.kvant.market.Market;
import org.kvant.market.Prices;
import org.kvant.market.TradingCalendar;
import org.kvant.obligation.Exchange;
import org.kvant.program.Program;
import org.kvant.program.ProgramVersion;
import org.kvant.program.Programs;
import org.kvant.program.yaml.ProgramYaml;
import org.kvant.store.exchange.FrozenExchange;

/** Turns an exchange into its stored form and back. Each program text is parsed once. */
final class ExchangeSnapshots {
    private final Map<String, Program> parsed = new ConcurrentHashMap<>();

    ExchangeSnapshots() {
        ProgramFiles.shipped().forEach(version -> parsed.put(version.yaml(), version.program()));
    }

    /** Leaves out the contracts that had expired before the month, and the prices after it. */
    static FrozenExchange freeze(Exchange exchange, YearMonth month) {
        Market market = exchange.market();
        LocalDate earliest = month.minusMonths(1).atDay(1);
        Contracts live = new Contracts(market.contracts().all().stream()
                .filter(contract -> contract.tradesOn(earliest))
                .toList());
        return new FrozenExchange(
                market.calendar().sessions(),
                live.all(),
                market.asOf(month.atEndOfMonth()).prices().all().stream()
                        .filter(price -> !price.date().isBefore(earliest)
                                || live.byCode(price.contract()).isPresent())
                        .toList(),
                exchange.programs().all().stream()
                        .map(version ->
                                new FrozenExchange.Version(version.number(), version.effectiveFrom(), version.yaml()))
                        .toList(),
                exchange.participants(),
                List.copyOf(exchange.excuses()));
    }

    Exchange thaw(FrozenExchange frozen) {
        return new Exchange(
                new Market(
                        new TradingCalendar(frozen.sessions()),
                        new Contracts(frozen.contracts()),
                        new Prices(frozen.prices())),
                new Programs(frozen.versions().stream()
                        .map(stored -> version(stored.number(), stored.effectiveFrom(), stored.yaml()))
                        .toList()),
                frozen.participants(),
                frozen.excuses());
    }

    ProgramVersion version(int number, @Nullable LocalDate effectiveFrom, String yaml) {
        return new ProgramVersion(
                number,
                effectiveFrom,
                yaml,
                parsed.computeIfAbsent(yaml, text -> ProgramYaml.read("version " + number, text)));
    }
}
