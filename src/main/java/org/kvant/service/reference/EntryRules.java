package org.kvant.service.reference;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.kvant.market.Contract;
import org.kvant.market.ContractKind;
import org.kvant.market.Contracts;
import org.kvant.market.FixedPrice;
import org.kvant.market.Lot;
import org.kvant.market.Market;
import org.kvant.market.Price;
import org.kvant.service.FieldRefusal;
import org.kvant.service.Texts;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** Holds what is typed into a form to the bounds that the readers set for a file. */
final class EntryRules {
    private static final int LONGEST_CODE = 64;
    private static final long LARGEST_LOT = 1_000_000;
    private static final BigDecimal LARGEST_NUMBER = BigDecimal.valueOf(9_999_999_999L);

    private EntryRules() {}

    /** Without the terms that its kind does not have. */
    static Contract checked(Contract typed) {
        boolean option = typed.kind().isOption();
        boolean share = typed.kind() == ContractKind.SHARE;
        if (option && typed.expiry() == null) {
            throw new FieldRefusal("expiry", Message.of("reference.option-needs"));
        }
        if (option && typed.strike() == null) {
            throw new FieldRefusal("strike", Message.of("reference.option-needs"));
        }
        requirePositive("tick", typed.tick());
        requireInRange("strike", typed.strike());
        return new Contract(
                Texts.line("code", typed.code(), LONGEST_CODE),
                Texts.line("asset", typed.asset(), LONGEST_CODE),
                typed.kind(),
                share ? null : typed.expiry(),
                typed.tick(),
                option ? typed.strike() : null,
                option ? Texts.line("underlying", Objects.toString(typed.underlying(), ""), LONGEST_CODE) : null,
                typed.shortCode() == null ? null : Texts.line("short", typed.shortCode(), LONGEST_CODE),
                checked(typed.lots()));
    }

    /** Under the contract's long code. */
    static Price checked(Price typed, Market market, LocalDate today) {
        Optional<Contract> contract = market.contracts().resolve(typed.contract(), typed.date());
        String code = contract.map(Contract::code).orElse(typed.contract());
        if (contract.isEmpty() && market.prices().history(code).isEmpty() && !isUnderlying(code, market.contracts())) {
            throw new FieldRefusal("contract", Message.of("reference.unknown-contract", code));
        }
        boolean isNew = market.prices().find(code, typed.date()).isEmpty();
        if (isNew && typed.date().isAfter(today)) {
            throw new FieldRefusal("date", Message.of("reference.future-price", typed.date()));
        }
        if (isNew && !market.calendar().trades(typed.date())) {
            throw new FieldRefusal("date", Message.of("reference.not-trading", typed.date()));
        }
        if (isNew && typed.settlement() == null && typed.intraday() == null) {
            throw new FieldRefusal("settlement", Message.of("portal.required"));
        }
        // An option far out of the money does settle at zero.
        BiConsumer<String, @Nullable BigDecimal> rule =
                contract.filter(known -> known.kind().isOption()).isPresent()
                        ? EntryRules::requireInRange
                        : EntryRules::requirePositive;
        rule.accept("settlement", typed.settlement());
        rule.accept("intraday", typed.intraday());
        return new Price(typed.date(), code, typed.settlement(), typed.intraday());
    }

    private static List<Lot> checked(List<Lot> lots) {
        NavigableMap<LocalDate, Lot> byStart = new TreeMap<>();
        for (Lot lot : lots) {
            if (lot.shares() < 1 || lot.shares() > LARGEST_LOT) {
                throw new Refusal(Message.of("reference.bad-lot", LARGEST_LOT));
            }
            if (byStart.put(Objects.requireNonNullElse(lot.validFrom(), LocalDate.MIN), lot) != null) {
                throw new Refusal(Message.of("reference.lot-twice"));
            }
        }
        return List.copyOf(byStart.values());
    }

    private static boolean isUnderlying(String code, Contracts contracts) {
        return contracts.stream().anyMatch(contract -> code.equalsIgnoreCase(contract.underlying()));
    }

    private static void requirePositive(String field, @Nullable BigDecimal number) {
        if (number != null && number.signum() <= 0) {
            throw new FieldRefusal(field, Message.of("reference.not-positive"));
        }
        requireInRange(field, number);
    }

    private static void requireInRange(String field, @Nullable BigDecimal number) {
        if (number != null
                && (number.signum() < 0
                        || number.compareTo(LARGEST_NUMBER) > 0
                        || number.stripTrailingZeros().scale() > FixedPrice.DECIMALS)) {
            throw new FieldRefusal(field, Message.of("reference.out-of-range", LARGEST_NUMBER, FixedPrice.DECIMALS));
        }
    }
}
