package org.kvant.reference;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.kvant.input.Remark;
import org.kvant.input.Remarks;
import org.kvant.market.Contract;
import org.kvant.market.Contracts;
import org.kvant.market.Lot;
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
    private final Omissions omissions;
    private final ExpiryGaps gaps;
    private final Set<String> overruled = new HashSet<>();
    private final Map<String, List<Mention>> mentions = new LinkedHashMap<>();
    private final Map<String, Placed<String>> shortCodes = new LinkedHashMap<>();
    private int rows;

    /** The date is that from which the terms are known to hold. */
    private record Mention(Contract contract, boolean listed, LocalDate date, Place place) {}

    ContractFindings(Remarks remarks, Omissions omissions) {
        this.remarks = remarks;
        this.omissions = omissions;
        gaps = new ExpiryGaps(omissions);
    }

    void listed(Contract contract, Place place) {
        LocalDate from = contract.lots().isEmpty()
                ? LocalDate.MIN
                : start(contract.lots().get(0));
        Mention mention = new Mention(contract, true, from, place);
        List<Mention> earlier = mentionsOf(contract);
        for (Mention other : earlier) {
            if (other.listed() && contradict(mention, other)) {
                throw Findings.contradicts(contract.code(), place, other.place());
            }
            if (other.listed() && sameFileAndDate(mention, other)) {
                throw Findings.repeated(contract.code(), place, other.place());
            }
        }
        Findings.checkSize(++rows, place);
        earlier.add(mention);
    }

    void published(Contract contract, @Nullable LocalDate date, Place place) {
        Mention mention = new Mention(contract, false, Objects.requireNonNullElse(date, LocalDate.MIN), place);
        List<Mention> earlier = mentionsOf(contract);
        // Daily replies repeat the whole market, so only the latest of equal mentions is held.
        for (int at = 0; at < earlier.size(); at++) {
            Mention other = earlier.get(at);
            if (!other.listed() && other.contract().equals(contract)) {
                earlier.set(at, mention.date().isAfter(other.date()) ? mention : other);
                return;
            }
        }
        Findings.checkSize(++rows, place);
        earlier.add(mention);
    }

    /** The exchange names a contract, but its terms cannot be had from this row. */
    void lost(String code, @Nullable LocalDate date, Place place) {
        gaps.add(code, date, place);
    }

    /** Whether the exchange describes a contract otherwise than the list does. Its prices are then in doubt too. */
    boolean isOverruled(String code) {
        return overruled.contains(Contracts.normalised(code));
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
        mentions.forEach(this::dropContradicted);
        mentions.values().removeIf(List::isEmpty);
        if (!gaps.isEmpty()) {
            Set<String> described = new HashSet<>(mentions.keySet());
            known.all().forEach(contract -> described.add(Contracts.normalised(contract.code())));
            gaps.closeWith(described);
            known.all().forEach(gaps::warnIfAfterGap);
        }
        List<Contract> contracts = new ArrayList<>();
        mentions.forEach((code, all) -> {
            Contract contract = joined(code, all, known.byCode(code));
            if (gaps.warnIfAfterGap(contract)
                    && known.byCode(code).isEmpty()
                    && all.stream().noneMatch(Mention::listed)) {
                omissions.add(Omissions.UNNUMBERED, all.get(0).place());
            } else {
                contracts.add(contract);
            }
        });
        return contracts;
    }

    private List<Mention> mentionsOf(Contract contract) {
        return mentions.computeIfAbsent(Contracts.normalised(contract.code()), absent -> new ArrayList<>(1));
    }

    private void dropContradicted(String code, List<Mention> all) {
        if (all.size() == 1) {
            return;
        }
        List<Mention> contradicted = all.stream()
                .filter(one -> !one.listed() && all.stream().anyMatch(other -> contradict(one, other)))
                .toList();
        for (Mention mention : contradicted) {
            boolean byList = all.stream().anyMatch(other -> other.listed() && contradict(mention, other));
            if (byList) {
                overruled.add(code);
            }
            omissions.add(byList ? Omissions.AGAINST_LIST : Omissions.DISPUTED_TERMS, mention.place());
            lost(mention.contract().code(), mention.date(), mention.place());
        }
        all.removeAll(contradicted);
    }

    private static boolean sameFileAndDate(Mention one, Mention other) {
        return one.date().equals(other.date())
                && one.place().file().equals(other.place().file());
    }

    /** The exchange itself changes a price step or moves a last day, so its files of different dates may differ. */
    private static boolean contradict(Mention first, Mention second) {
        Contract one = first.contract();
        Contract other = second.contract();
        boolean sameDate = first.date().equals(second.date());
        boolean bothListed = first.listed() && second.listed();
        boolean oneReply = !first.listed() && !second.listed() && sameFileAndDate(first, second);
        return one.kind() != other.kind()
                || Findings.differ(one.strike(), other.strike())
                || ((first.listed() || second.listed() || oneReply) && !Objects.equals(one.expiry(), other.expiry()))
                || ((bothListed || oneReply) && !one.asset().equalsIgnoreCase(other.asset()))
                || (((bothListed && sameDate) || oneReply) && Findings.differ(one.tick(), other.tick()))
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
