package org.kvant.receipt;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kvant.market.Contract;
import org.kvant.market.ContractCodes;
import org.kvant.market.Contracts;
import org.kvant.obligation.Exchange;
import org.kvant.program.Instrument;
import org.kvant.program.Participant;
import org.kvant.text.Message;

/** Finds contracts that oblige nobody only because a code or an asset is spelt otherwise than a program expects. */
public final class LookAlikes {
    private static final int MOST_TOLD = 20;
    private static final Pattern SHORT_FUTURE = Pattern.compile("\\w\\w[FGHJKMNQUVXZ]\\d", Pattern.CASE_INSENSITIVE);
    private static final String CYRILLIC = "АВЕКМНОРСТХУ";
    private static final String LATIN = "ABEKMHOPCTXY";

    private LookAlikes() {}

    /** Listed contracts that the participants' obligations pass over on any of the dates. */
    public static List<Message> inContractList(
            Exchange exchange, List<Participant> participants, Collection<LocalDate> dates) {
        if (dates.isEmpty()) {
            return List.of();
        }
        Contracts contracts = exchange.market().contracts();
        LocalDate first = Collections.min(dates);
        Map<String, List<Instrument>> byStem = new HashMap<>();
        for (Instrument instrument : quoted(exchange, participants, dates)) {
            stemsOf(instrument, contracts)
                    .forEach(stem -> byStem.computeIfAbsent(stem, key -> new ArrayList<>())
                            .add(instrument));
        }
        Set<Message> found = new LinkedHashSet<>();
        List<Contract> trading = contracts.stream()
                .filter(contract -> contract.tradesOn(first))
                .sorted(Comparator.comparing(Contract::code))
                .toList();
        for (Contract contract : trading) {
            Stream.of(stem(contract.code()), stem(contract.asset()))
                    .flatMap(stem -> byStem.getOrDefault(stem, List.of()).stream())
                    .filter(instrument -> instrument.isOf(contract.kind())
                            && !Contracts.normalised(instrument.asset()).equals(Contracts.normalised(contract.asset())))
                    .forEach(instrument -> found.add(
                            Message.of("receipt.other-asset", contract.code(), contract.asset(), instrument.asset())));
        }
        return found.stream().limit(MOST_TOLD).toList();
    }

    /** For a code in a report that the contract list lacks. */
    static Optional<Message> ofUnlisted(String code, Exchange exchange, String firm, LocalDate date) {
        Contracts contracts = exchange.market().contracts();
        boolean option = ContractCodes.isOption(code);
        return quoted(exchange, exchange.participantsOf(firm), List.of(date)).stream()
                .filter(instrument ->
                        option == (instrument.kind() == Instrument.Kind.OPTION) && !ContractCodes.isSpread(code, code))
                .filter(instrument -> stemsOf(instrument, contracts).contains(stem(code))
                        || sharesShortPrefix(code, instrument, contracts))
                .findFirst()
                .map(instrument -> Message.of("receipt.unlisted-look-alike", instrument.asset()));
    }

    private static Set<Instrument> quoted(
            Exchange exchange, List<Participant> participants, Collection<LocalDate> dates) {
        Set<Instrument> quoted = new LinkedHashSet<>();
        for (Participant participant : participants) {
            dates.stream()
                    .filter(participant::enrolledOn)
                    .flatMap(date -> exchange.programs().inForce(participant.program(), date).stream())
                    .flatMap(version -> version.program().instruments().stream())
                    .filter(instrument -> participant.quotes(instrument.code()))
                    .forEach(quoted::add);
        }
        return quoted;
    }

    /** An instrument's contracts need not be named after its asset. */
    private static Set<String> stemsOf(Instrument instrument, Contracts contracts) {
        Set<String> stems = new HashSet<>(Set.of(stem(instrument.asset())));
        contracts.ofAsset(instrument.asset()).stream()
                .filter(contract -> instrument.isOf(contract.kind()))
                .forEach(contract -> stems.add(stem(contract.code())));
        return stems;
    }

    private static boolean sharesShortPrefix(String code, Instrument instrument, Contracts contracts) {
        return SHORT_FUTURE.matcher(code).matches()
                && contracts.ofAsset(instrument.asset()).stream()
                        .anyMatch(contract -> contract.shortCode() != null
                                && contract.shortCode().regionMatches(true, 0, code, 0, 2));
    }

    /** What stands before the expiry, with Cyrillic letters that look Latin made so, and with no other marks. */
    private static String stem(String code) {
        StringBuilder stem = new StringBuilder();
        for (char c : code.toUpperCase(Locale.ROOT).toCharArray()) {
            if (Character.getType(c) == Character.DASH_PUNCTUATION && !stem.isEmpty()) {
                break;
            }
            if (Character.isLetterOrDigit(c)) {
                stem.append(CYRILLIC.indexOf(c) < 0 ? c : LATIN.charAt(CYRILLIC.indexOf(c)));
            }
        }
        return stem.toString();
    }
}
