package org.kvant.report.reference;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.kvant.market.Contract;
import org.kvant.market.Contracts;
import org.kvant.market.Lot;
import org.kvant.report.input.Remark;
import org.kvant.report.input.Remarks;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Placed;
import org.kvant.text.Refusal;

/**
 * Every mention of a contract. The contract list has the last word on its terms and asset; the exchange's files add
 * contracts that it lacks, short codes and lots.
 */
final class ContractFindings {
    private final Remarks remarks;
    private final Map<String, List<Mention>> mentions = new LinkedHashMap<>();
    private final Map<String, Placed<String>> shortCodes = new LinkedHashMap<>();
    private int rows;

    /** The date is that from which the terms are known to hold. */
    private record Mention(Contract contract, boolean listed, LocalDate date, Place place) {}

    ContractFindings(Remarks remarks) {
        this.remarks = remarks;
    }

    void listed(Contract contract, Place place) {
        LocalDate from = contract.lots().isEmpty()
                ? LocalDate.MIN
                : start(contract.lots().get(0));
        add(new Mention(contract, true, from, place));
    }

    void published(Contract contract, @Nullable LocalDate date, Place place) {
        add(new Mention(contract, false, Objects.requireNonNullElse(date, LocalDate.MIN), place));
    }

    void shortCode(String longCode, String shortCode, Place place) {
        shortCodes.put(Contracts.normalised(longCode), new Placed<>(shortCode, place));
        Findings.checkSize(++rows, place);
    }

    List<Contract> resolve(Contracts known) {
        shortCodes.forEach((code, shortCode) -> {
            Optional<Contract> contract = known.byCode(code);
            if (!mentions.containsKey(code) && contract.isPresent()) {
                published(contract.get(), null, shortCode.place());
            } else if (!mentions.containsKey(code)) {
                remarks.add(Remark.UNKNOWN_CONTRACT, shortCode.place());
            }
        });
        if (mentions.isEmpty() && !shortCodes.isEmpty()) {
            Place place = Place.of(shortCodes.values().iterator().next().place().file());
            throw new Refusal(place, Message.of("report.only-short-codes"));
        }
        List<Contract> contracts = new ArrayList<>();
        mentions.forEach((code, all) -> contracts.add(joined(code, all, known.byCode(code))));
        return contracts;
    }

    private void add(Mention mention) {
        Findings.checkSize(++rows, mention.place());
        String code = mention.contract().code();
        List<Mention> earlier = mentions.computeIfAbsent(Contracts.normalised(code), absent -> new ArrayList<>(1));
        for (Mention other : earlier) {
            if (contradict(mention, other)) {
                throw Findings.contradicts(code, mention.place(), other.place());
            }
            if (other.date().equals(mention.date())
                    && other.place().file().equals(mention.place().file())) {
                throw Findings.repeated(code, mention.place(), other.place());
            }
        }
        earlier.add(mention);
    }

    /** The exchange itself changes a price step or moves a last day, so its files of different dates may differ. */
    private static boolean contradict(Mention first, Mention second) {
        Contract one = first.contract();
        Contract other = second.contract();
        boolean sameDate = first.date().equals(second.date());
        boolean bothListed = first.listed() && second.listed();
        return one.kind() != other.kind()
                || Findings.differ(one.strike(), other.strike())
                || ((first.listed() || second.listed()) && !Objects.equals(one.expiry(), other.expiry()))
                || (bothListed && !one.asset().equalsIgnoreCase(other.asset()))
                || (bothListed && sameDate && Findings.differ(one.tick(), other.tick()))
                || (sameDate
                        && !one.lots().isEmpty()
                        && !other.lots().isEmpty()
                        && !one.lots().equals(other.lots()));
    }

    private Contract joined(String code, List<Mention> all, Optional<Contract> known) {
        List<Mention> weakestFirst = new ArrayList<>(all);
        if (all.size() > 1) {
            weakestFirst.sort(Comparator.comparing(Mention::listed).thenComparing(Mention::date));
        }
        Mention last = weakestFirst.get(all.size() - 1);
        Contract terms = last.contract();
        Contract before = known.orElse(terms);
        String shortCode = shortCodes.containsKey(code) ? shortCodes.get(code).value() : before.shortCode();
        Map<LocalDate, Lot> lots = new TreeMap<>();
        // A list that gives lots gives them all. Otherwise those already known are kept.
        if (!last.listed() || terms.lots().isEmpty()) {
            before.lots().forEach(lot -> lots.put(start(lot), lot));
        }
        for (Mention mention : weakestFirst) {
            shortCode = mention.contract().shortCode() == null
                    ? shortCode
                    : mention.contract().shortCode();
            mention.contract().lots().forEach(lot -> lots.put(start(lot), lot));
        }
        Contract naming = last.listed() ? terms : before;
        return new Contract(
                naming.code(),
                naming.asset(),
                terms.kind(),
                terms.expiry(),
                terms.tick(),
                terms.strike(),
                terms.underlying(),
                shortCode,
                List.copyOf(lots.values()));
    }

    private static LocalDate start(Lot lot) {
        return Objects.requireNonNullElse(lot.validFrom(), LocalDate.MIN);
    }
}
