package org.kvant.service.reference;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kvant.market.Contract;
import org.kvant.market.ContractKind;
import org.kvant.market.Contracts;
import org.kvant.market.Lot;
import org.kvant.market.Price;
import org.kvant.market.Session;
import org.kvant.obligation.Exchange;
import org.kvant.store.iss.IssStore.Fact;
import org.kvant.text.Message;

/** Puts fetched rows into a comparison, part by part, wherever no admin has set that part otherwise. */
record IssMerge(Exchange known, Comparison comparison, IssLedger ledger) {
    private static final String SESSION = "session";

    /** A date that nobody has set has the shipped calendar's session, which gives way. */
    void day(LocalDate date, @Nullable Session given, boolean isSet) {
        Session stored = known.market().calendar().sessions().get(date);
        Fact fact = new Fact(SESSION, date.toString(), String.valueOf(given), date);
        String own = isSet ? String.valueOf(stored) : ledger.said(SESSION, fact.subject());
        if (ledger.takes(fact, own, () -> kept(date, ReferenceText.of(stored), ReferenceText.of(given)))) {
            comparison.setSessions(date, date, given == null ? Map.of() : Map.of(date, given));
        }
    }

    void contract(Contract given) {
        Contract stored = RowKind.CONTRACTS.stored().apply(known, given).orElse(null);
        Supplier<Message> difference =
                () -> kept(given.code(), RowKind.CONTRACTS.words(stored), ReferenceText.of(given));
        boolean newTerms =
                ledger.takes(fact("terms", given, terms(given)), stored == null ? null : terms(stored), difference);
        Contract terms = newTerms ? given : stored;
        if (terms == null) {
            return;
        }
        String shortCode = stored == null ? null : stored.shortCode();
        Contract merged = new Contract(
                stored == null ? given.code() : stored.code(),
                stored == null ? given.asset() : stored.asset(),
                terms.kind(),
                terms.expiry(),
                terms.tick(),
                terms.strike(),
                terms.underlying(),
                shortCode == null ? given.shortCode() : shortCode,
                lots(stored, given, difference));
        if (!merged.equals(stored)) {
            comparison.put(merged);
        }
    }

    /** Unless it {@code revises}, it only fills what is missing. */
    void price(Price given, boolean revises) {
        Price stored = RowKind.PRICES.stored().apply(known, given).orElse(null);
        BigDecimal settlement = part("settlement", Price::settlement, stored, given, revises);
        BigDecimal intraday = part("intraday", Price::intraday, stored, given, revises);
        if (settlement != null || intraday != null) {
            comparison.merge(new Price(given.date(), given.contract(), settlement, intraday));
        }
    }

    /** Null unless it is to be taken. */
    private @Nullable BigDecimal part(
            String name,
            Function<Price, @Nullable BigDecimal> part,
            @Nullable Price stored,
            Price given,
            boolean revises) {
        BigDecimal value = part.apply(given);
        BigDecimal old = stored == null ? null : part.apply(stored);
        if (value == null || (old != null && !revises)) {
            return null;
        }
        Fact fact =
                new Fact(name + " " + given.date(), Contracts.normalised(given.contract()), plain(value), given.date());
        Supplier<Message> difference =
                () -> kept(ReferenceText.subject(given), RowKind.PRICES.words(stored), ReferenceText.of(given));
        return ledger.takes(fact, old == null ? null : plain(old), difference) ? value : null;
    }

    /** ISS gives today's lot every day, and only a change is worth a row. */
    private List<Lot> lots(@Nullable Contract stored, Contract given, Supplier<Message> difference) {
        List<Lot> lots = new ArrayList<>(stored == null ? List.of() : stored.lots());
        if (given.kind() != ContractKind.SHARE || given.lots().isEmpty()) {
            return lots;
        }
        Lot lot = given.lots().get(0);
        LocalDate from = Objects.requireNonNullElse(lot.validFrom(), LocalDate.MAX);
        String old = stored == null
                ? null
                : stored.sharesPerLot(from).map(String::valueOf).orElse(null);
        if (ledger.takes(fact("lot", given, Long.toString(lot.shares())), old, difference) || stored == null) {
            lots.removeIf(other -> Objects.equals(other.validFrom(), lot.validFrom()));
            lots.add(lot);
            lots.sort(
                    Comparator.comparing(Lot::validFrom, Comparator.nullsFirst(Comparator.<LocalDate>naturalOrder())));
        }
        return lots;
    }

    private static Fact fact(String topic, Contract contract, String value) {
        return new Fact(topic, Contracts.normalised(contract.code()), value, contract.expiry());
    }

    private static String terms(Contract contract) {
        return String.join(
                " ",
                contract.kind().name(),
                contract.neverExpires() ? "" : String.valueOf(contract.expiry()),
                plain(contract.tick()),
                contract.strike() == null ? "" : plain(contract.strike()),
                Contracts.normalised(Objects.toString(contract.underlying(), "")));
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }

    private static Message kept(Object subject, Message own, Message given) {
        return Message.of("fetch.kept", subject, own, given);
    }
}
