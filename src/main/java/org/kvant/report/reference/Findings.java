package org.kvant.report.reference;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.kvant.market.Contract;
import org.kvant.market.Contracts;
import org.kvant.market.Price;
import org.kvant.market.Session;
import org.kvant.market.TradingCalendar;
import org.kvant.program.Participant;
import org.kvant.report.input.Remark;
import org.kvant.report.input.Remarks;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Placed;
import org.kvant.text.Refusal;

/** The rows of reference files. A file may not give a thing twice; two files may, if they agree. */
final class Findings {
    /** Reference data is held in memory. */
    static final int MOST_ROWS = 300_000;

    final Remarks remarks = new Remarks();
    final ContractFindings contracts = new ContractFindings(remarks);

    private final Map<LocalDate, Placed<Session>> sessions = new TreeMap<>();
    private final Map<String, Placed<Participant>> participants = new LinkedHashMap<>();
    private final List<WrittenPrice> prices = new ArrayList<>();
    private final Map<UndatedPrice, Optional<LocalDate>> replyDates = new LinkedHashMap<>();

    record UndatedPrice(String contract, BigDecimal settlement, Place place) {}

    private record WrittenPrice(Price price, Place place, boolean byShortCode) {}

    static Refusal repeated(String what, Place place, Place first) {
        return new Refusal(place, Message.of("report.repeated-row", what, Long.toString(first.line())));
    }

    static Refusal contradicts(String what, Place place, Place first) {
        return new Refusal(
                place, Message.of("report.contradicting-row", what, first.file(), Long.toString(first.line())));
    }

    static void checkSize(int rows, Place place) {
        if (rows > MOST_ROWS) {
            throw new Refusal(place, Message.of("report.large-reference", MOST_ROWS));
        }
    }

    void session(LocalDate date, Session session, Place place) {
        putOnce(sessions, date, new Placed<>(session, place));
    }

    void participant(Participant participant, Place place) {
        putOnce(participants, participant.id(), new Placed<>(participant, place));
    }

    void price(Price price, Place place) {
        prices.add(new WrittenPrice(price, place, false));
        checkSize(prices.size(), place);
    }

    void priceByShortCode(Price price, Place place) {
        prices.add(new WrittenPrice(price, place, true));
        checkSize(prices.size(), place);
    }

    /** A price of the trading date before a reply, whose own date may not be known either. */
    void priceBefore(@Nullable LocalDate replyDate, UndatedPrice price) {
        replyDates.put(price, Optional.ofNullable(replyDate));
    }

    /** Puts the findings together, and reports the place of each price that cannot be dated. */
    ReferenceData resolve(Contracts known, Consumer<Place> undated) {
        Map<LocalDate, Session> calendar = new TreeMap<>();
        sessions.forEach((date, session) -> calendar.put(date, session.value()));
        TradingCalendar trading = new TradingCalendar(calendar);
        replyDates.forEach((price, replyDate) -> replyDate
                .filter(trading::reaches)
                .flatMap(trading::tradingDateBefore)
                .ifPresentOrElse(
                        date -> price(new Price(date, price.contract(), price.settlement(), null), price.place()),
                        () -> undated.accept(price.place())));
        List<Contract> found = contracts.resolve(known);
        Map<String, Contract> all = new HashMap<>();
        known.all().forEach(contract -> all.put(Contracts.normalised(contract.code()), contract));
        found.forEach(contract -> all.put(Contracts.normalised(contract.code()), contract));
        List<Price> resolved = resolvePrices(new Contracts(all.values()));
        return new ReferenceData(calendar, found, resolved, List.copyOf(participants.values()), remarks.notices());
    }

    private List<Price> resolvePrices(Contracts all) {
        Map<String, Placed<Price>> resolved = new LinkedHashMap<>();
        for (WrittenPrice written : prices) {
            Price price = written.price();
            Optional<Contract> contract = all.resolve(price.contract(), price.date());
            if (contract.isEmpty() && written.byShortCode()) {
                remarks.add(Remark.UNKNOWN_CONTRACT, written.place());
            } else if (price.settlement() == null && price.intraday() == null) {
                remarks.add(Remark.NO_PRICE, written.place());
            } else {
                if (contract.isPresent()
                        && !contract.get().kind().isOption()
                        && (isZero(price.settlement()) || isZero(price.intraday()))) {
                    throw new Refusal(written.place(), Message.of("report.zero-price", price.contract()));
                }
                String code = contract.isPresent() ? contract.get().code() : price.contract();
                Price named = new Price(price.date(), code, price.settlement(), price.intraday());
                String key = Contracts.normalised(code)
                        .concat(", ")
                        .concat(price.date().toString());
                resolved.merge(
                        key, new Placed<>(named, written.place()), (first, second) -> joined(key, first, second));
            }
        }
        return resolved.values().stream().map(Placed::value).toList();
    }

    private static Placed<Price> joined(String what, Placed<Price> first, Placed<Price> second) {
        Price one = first.value();
        Price other = second.value();
        if (differ(one.settlement(), other.settlement()) || differ(one.intraday(), other.intraday())) {
            throw contradicts(what, second.place(), first.place());
        }
        if (first.place().file().equals(second.place().file())) {
            throw repeated(what, second.place(), first.place());
        }
        Price both = new Price(
                one.date(),
                one.contract(),
                one.settlement() == null ? other.settlement() : one.settlement(),
                one.intraday() == null ? other.intraday() : one.intraday());
        return new Placed<>(both, first.place());
    }

    static boolean differ(@Nullable BigDecimal one, @Nullable BigDecimal other) {
        return one != null && other != null && one.compareTo(other) != 0;
    }

    private static boolean isZero(@Nullable BigDecimal price) {
        return price != null && price.signum() == 0;
    }

    private static <K, V> void putOnce(Map<K, Placed<V>> rows, K key, Placed<V> row) {
        Placed<V> first = rows.putIfAbsent(key, row);
        checkSize(rows.size(), row.place());
        if (first != null && !first.value().equals(row.value())) {
            throw contradicts(key.toString(), row.place(), first.place());
        }
        if (first != null && first.place().file().equals(row.place().file())) {
            throw repeated(key.toString(), row.place(), first.place());
        }
    }
}
