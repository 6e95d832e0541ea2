package org.kvant.service.reference;

import java.math.BigDecimal;
import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kvant.market.Contract;
import org.kvant.market.Contracts;
import org.kvant.market.Market;
import org.kvant.market.MoscowTime;
import org.kvant.market.Price;
import org.kvant.market.TradingCalendar;
import org.kvant.service.Actor;
import org.kvant.service.NotFound;
import org.kvant.service.exchange.Exchanges;
import org.kvant.store.exchange.ClosedMonth;
import org.kvant.store.reference.PriceStore;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** The reference data as it stands, for an admin to look through. */
public record ReferenceLists(Exchanges exchanges, PriceStore store, Clock clock) {
    private static final int MOST_EXPORTED = 200_000;

    public record CalendarYear(int year, LocalDate today, TradingCalendar calendar, Set<YearMonth> closed) {
        public List<LocalDate> dates() {
            return LocalDate.of(year, 1, 1)
                    .datesUntil(LocalDate.of(year + 1, 1, 1))
                    .toList();
        }
    }

    public CalendarYear calendar(Actor actor, @Nullable Integer year) {
        actor.requireAdmin();
        Exchanges.State state = exchanges.state();
        return new CalendarYear(
                Objects.requireNonNullElse(year, MoscowTime.today(clock).getYear()),
                MoscowTime.today(clock),
                state.exchange().market().calendar(),
                state.closed().stream().map(ClosedMonth::month).collect(Collectors.toSet()));
    }

    /** Those that have every word in their code, short code or asset: by asset, expiry and strike. */
    public List<Contract> contracts(Actor actor, List<String> words) {
        return market(actor).contracts().all().stream()
                .filter(contract -> matches(
                        words,
                        contract.code() + "\n" + contract.asset() + "\n" + Objects.toString(contract.shortCode(), "")))
                .sorted(Comparator.comparing(Contract::asset, String.CASE_INSENSITIVE_ORDER)
                        .thenComparing(contract -> Objects.requireNonNullElse(contract.expiry(), LocalDate.MIN))
                        .thenComparing(Contract::kind)
                        .thenComparing(contract -> Objects.requireNonNullElse(contract.strike(), BigDecimal.ZERO)))
                .toList();
    }

    public Contract contract(Actor actor, String code) {
        return market(actor).contracts().byCode(code).orElseThrow(NotFound::new);
    }

    /** Newest first. */
    public List<Price> prices(Actor actor, PriceStore.Filter filter, int offset, int limit) {
        actor.requireAdmin();
        return store.page(filter, offset, limit);
    }

    public int countPrices(Actor actor, PriceStore.Filter filter) {
        actor.requireAdmin();
        return store.count(filter);
    }

    /** For an export, which is made in memory. */
    public List<Price> allPrices(Actor actor, PriceStore.Filter filter) {
        if (countPrices(actor, filter) > MOST_EXPORTED) {
            throw new Refusal(Message.of("reference.large-export", MOST_EXPORTED));
        }
        return store.page(filter, 0, MOST_EXPORTED);
    }

    public Optional<Price> price(Actor actor, String contract, LocalDate date) {
        return market(actor).prices().find(contract, date);
    }

    private Market market(Actor actor) {
        actor.requireAdmin();
        return exchanges.current().market();
    }

    private static boolean matches(List<String> words, String text) {
        return words.stream().allMatch(word -> Contracts.normalised(text).contains(Contracts.normalised(word)));
    }
}
