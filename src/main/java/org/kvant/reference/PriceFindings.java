package org.kvant.reference;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.kvant.input.Remark;
import org.kvant.input.Remarks;
import org.kvant.market.Contract;
import org.kvant.market.ContractCodes;
import org.kvant.market.Contracts;
import org.kvant.market.Price;
import org.kvant.market.TradingCalendar;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Refusal;

/** Every mention of a price. Where the exchange's files disagree with any other, the price stays missing. */
final class PriceFindings {
    private final Remarks remarks;
    private final Omissions omissions;
    private final @Nullable LocalDate givenDate;
    private final int most;
    private final List<WrittenPrice> listed = new ArrayList<>();
    private final List<WrittenPrice> published = new ArrayList<>();
    private final List<PreviousPrice> previous = new ArrayList<>();
    private final Map<String, String> sharedCodes = new HashMap<>();

    private record WrittenPrice(Price price, boolean byShortCode, Place place) {}

    private record PreviousPrice(
            @Nullable LocalDate session, String contract, BigDecimal settlement, boolean byShortCode, Place place) {}

    private record Subject(String code, LocalDate date) {}

    /** The given date is that of the prices in a reply whose own date cannot be told. */
    PriceFindings(Remarks remarks, Omissions omissions, @Nullable LocalDate givenDate, int most) {
        this.remarks = remarks;
        this.omissions = omissions;
        this.givenDate = givenDate;
        this.most = most;
    }

    void listed(Price price, Place place) {
        listed.add(new WrittenPrice(price, false, place));
        checkSize(place);
    }

    /** A settlement price of zero is given as it stands: it is a price only if the contract proves to be an option. */
    void published(Price price, boolean byShortCode, Place place) {
        Price held = new Price(price.date(), shared(price.contract()), price.settlement(), price.intraday());
        published.add(new WrittenPrice(held, byShortCode, place));
        checkSize(place);
    }

    /** A price of the trading date before a reply's session, which may not be known either. */
    void before(@Nullable LocalDate session, String contract, BigDecimal settlement, boolean byShortCode, Place place) {
        previous.add(new PreviousPrice(session, shared(contract), settlement, byShortCode, place));
        checkSize(place);
    }

    /** Dates the prices that were given by their reply's session, and reports the place of each that cannot be. */
    void date(TradingCalendar calendar, Consumer<Place> undated) {
        for (PreviousPrice price : previous) {
            LocalDate date = dateBefore(price.session(), calendar, price.place());
            if (date != null) {
                Price dated = new Price(date, price.contract(), price.settlement(), null);
                published.add(new WrittenPrice(dated, price.byShortCode(), price.place()));
            } else {
                undated.accept(price.place());
            }
        }
        previous.clear();
    }

    /** Under long codes, without the exchange's prices of the overruled contracts. */
    List<Price> resolve(Contracts contracts, Predicate<String> overruled) {
        Map<Subject, WrittenPrice> resolved = new LinkedHashMap<>();
        listed.forEach(written -> takeListed(written, contracts, resolved));
        Set<Subject> disputed = new HashSet<>();
        List<WrittenPrice> zeros = new ArrayList<>();
        for (WrittenPrice written : published) {
            WrittenPrice named = named(written, contracts);
            if (named != null && overruled.test(named.price().contract())) {
                omissions.add(Omissions.OVERRULED_PRICE, named.place());
            } else if (named != null && isZero(named.price().settlement())) {
                zeros.add(named);
            } else if (named != null) {
                takePublished(named, resolved, disputed);
            }
        }
        published.clear();
        // The exchange also writes 0 for no price, so an option's zero yields to any other price.
        for (WrittenPrice zero : zeros) {
            WrittenPrice other = resolved.get(subject(zero.price()));
            if (other != null && Findings.differ(other.price().settlement(), BigDecimal.ZERO)) {
                remarks.add(Remark.NO_PRICE, zero.place());
            } else {
                takePublished(zero, resolved, disputed);
            }
        }
        resolved.keySet().removeAll(disputed);
        return resolved.values().stream().map(WrittenPrice::price).toList();
    }

    private @Nullable LocalDate dateBefore(@Nullable LocalDate session, TradingCalendar calendar, Place place) {
        if (session == null) {
            return givenDate;
        }
        Optional<LocalDate> own = calendar.reaches(session) ? calendar.tradingDateBefore(session) : Optional.empty();
        if (own.isEmpty()) {
            return givenDate != null && givenDate.isBefore(session) ? givenDate : null;
        }
        if (givenDate != null && !givenDate.equals(own.get())) {
            omissions.warn(Place.of(place.file()).says(Message.of("iss.own-date", session, own.get(), givenDate)));
        }
        return own.get();
    }

    private void takeListed(WrittenPrice written, Contracts contracts, Map<Subject, WrittenPrice> resolved) {
        Price price = written.price();
        Optional<Contract> contract = contracts.resolve(price.contract(), price.date());
        if (price.settlement() == null && price.intraday() == null) {
            remarks.add(Remark.NO_PRICE, written.place());
            return;
        }
        if (contract.isPresent()
                && !contract.get().kind().isOption()
                && (isZero(price.settlement()) || isZero(price.intraday()))) {
            throw new Refusal(written.place(), Message.of("report.zero-price", price.contract()));
        }
        String code = contract.map(Contract::code).orElse(price.contract());
        Price named = new Price(price.date(), code, price.settlement(), price.intraday());
        Subject subject = subject(named);
        resolved.merge(subject, new WrittenPrice(named, false, written.place()), (first, second) -> {
            String what = subject.code() + ", " + subject.date();
            if (differ(first.price(), second.price())) {
                throw Findings.contradicts(what, second.place(), first.place());
            }
            if (first.place().file().equals(second.place().file())) {
                throw Findings.repeated(what, second.place(), first.place());
            }
            return joined(first, second);
        });
    }

    /** Null if the row gives no price of any contract. */
    private @Nullable WrittenPrice named(WrittenPrice written, Contracts contracts) {
        Price price = written.price();
        Optional<Contract> contract = contracts.resolve(price.contract(), price.date());
        boolean option = contract.map(known -> known.kind().isOption())
                .orElseGet(() -> ContractCodes.option(price.contract()).isPresent());
        BigDecimal settlement = isZero(price.settlement()) && !option ? null : price.settlement();
        if (contract.isEmpty() && written.byShortCode()) {
            remarks.add(Remark.UNKNOWN_CONTRACT, written.place());
            return null;
        }
        if (settlement == null && price.intraday() == null) {
            remarks.add(Remark.NO_PRICE, written.place());
            return null;
        }
        String code = contract.map(Contract::code).orElse(price.contract());
        Price named = new Price(price.date(), code, settlement, price.intraday());
        return named.equals(price) ? written : new WrittenPrice(named, false, written.place());
    }

    private void takePublished(WrittenPrice written, Map<Subject, WrittenPrice> resolved, Set<Subject> disputed) {
        Subject subject = subject(written.price());
        resolved.merge(subject, written, (first, second) -> {
            if (!differ(first.price(), second.price())) {
                return joined(first, second);
            }
            if (disputed.add(subject)) {
                omissions.add(Omissions.DISPUTED_PRICE, first.place());
            }
            omissions.add(Omissions.DISPUTED_PRICE, second.place());
            return first;
        });
    }

    private Subject subject(Price price) {
        return new Subject(shared(Contracts.normalised(price.contract())), price.date());
    }

    /** A month of replies names each contract many times. */
    private String shared(String code) {
        return sharedCodes.computeIfAbsent(code, absent -> code);
    }

    private void checkSize(Place place) {
        if (listed.size() + published.size() + previous.size() > most) {
            throw new Refusal(place, Message.of("report.large-reference", most));
        }
    }

    private static WrittenPrice joined(WrittenPrice first, WrittenPrice second) {
        Price one = first.price();
        Price other = second.price();
        Price both = new Price(
                one.date(),
                one.contract(),
                one.settlement() == null ? other.settlement() : one.settlement(),
                one.intraday() == null ? other.intraday() : one.intraday());
        return new WrittenPrice(both, false, first.place());
    }

    private static boolean differ(Price one, Price other) {
        return Findings.differ(one.settlement(), other.settlement())
                || Findings.differ(one.intraday(), other.intraday());
    }

    private static boolean isZero(@Nullable BigDecimal price) {
        return price != null && price.signum() == 0;
    }
}
