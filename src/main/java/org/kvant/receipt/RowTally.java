package org.kvant.receipt;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kvant.input.Notice;
import org.kvant.market.Contract;
import org.kvant.market.TradingCalendar;
import org.kvant.obligation.Duty;
import org.kvant.obligation.Exchange;
import org.kvant.program.Instrument;
import org.kvant.tape.FileSummary;
import org.kvant.tape.ReportKind;
import org.kvant.tape.RowCount;
import org.kvant.text.Message;
import org.kvant.text.Place;

/** Sorts a firm's rows by what became of them. */
public final class RowTally {
    private static final int EXAMPLES = 8;

    /** Rows of one use, with some of the accounts, contracts or dates that account for it. */
    public record Share(RowUse use, long rows, List<String> examples) {
        public Message sentence() {
            Message counted = Message.of("receipt.counted", use.label(), rows);
            return examples.isEmpty() ? counted : Message.of("receipt.placed", counted, String.join(", ", examples));
        }
    }

    private record Wanted(String account, String contract, ReportKind kind) {}

    private record FirmDate(String firm, LocalDate date) {}

    private record Unlisted(FirmDate of, String code) {}

    private static final class Uses {
        private final Map<RowUse, Long> rows = new EnumMap<>(Map.of(RowUse.USED, 0L));
        private final Map<RowUse, NavigableSet<String>> examples = new EnumMap<>(RowUse.class);

        void add(RowUse use, long count, List<String> cases) {
            rows.merge(use, count, Long::sum);
            examples.computeIfAbsent(use, key -> new TreeSet<>()).addAll(cases);
        }

        List<Share> shares() {
            return rows.entrySet().stream()
                    .filter(entry -> entry.getValue() > 0 || entry.getKey() == RowUse.USED)
                    .map(entry -> new Share(
                            entry.getKey(),
                            entry.getValue(),
                            examples.getOrDefault(entry.getKey(), new TreeSet<>()).stream()
                                    .limit(EXAMPLES)
                                    .toList()))
                    .toList();
        }
    }

    private final Function<LocalDate, Exchange> exchangeOn;
    private final Map<FirmDate, Set<Wanted>> wanted = new HashMap<>();
    private final Map<Unlisted, Optional<Message>> lookAlikes = new HashMap<>();
    private final Map<String, NavigableSet<LocalDate>> datesByFirm = new TreeMap<>();
    private final Uses all = new Uses();
    private final Map<String, Uses> byFile = new HashMap<>();
    private final Notices notices = new Notices();

    public RowTally(Function<LocalDate, Exchange> exchangeOn) {
        this.exchangeOn = exchangeOn;
    }

    /** Returns the contract if the rows were used. */
    public Optional<Contract> add(String firm, RowCount count, boolean overridden) {
        Exchange exchange = exchangeOn.apply(count.date());
        Optional<Contract> contract = exchange.market().contracts().resolve(count.contract(), count.date());
        FirmDate day = new FirmDate(firm, count.date());
        datesByFirm.computeIfAbsent(firm, key -> new TreeSet<>()).add(count.date());
        warnOfSessionDate(count, exchange.market().calendar());
        if (exchange.market().calendar().session(count.date()).isEmpty()) {
            note(count, RowUse.NO_SESSION, count.rows(), count.date().toString());
        } else if (exchange.participantsOf(firm).stream()
                .noneMatch(participant -> participant.enrolledOn(count.date())
                        && participant.accounts().contains(count.account()))) {
            note(count, RowUse.NOT_ENROLLED, count.rows(), count.account());
        } else if (contract.isEmpty() && obligesNobody(count, exchange, firm)) {
            note(count, RowUse.NO_OBLIGATION, count.rows(), count.contract());
        } else if (contract.isEmpty()) {
            note(count, RowUse.UNKNOWN_CONTRACT, count.rows(), count.contract());
            lookAlikes
                    .computeIfAbsent(
                            new Unlisted(day, count.contract()),
                            key -> LookAlikes.ofUnlisted(key.code(), exchange, firm, count.date()))
                    .ifPresent(what ->
                            notices.add(new Notice(what, false, count.rows(), List.of(Place.of(count.contract())))));
        } else if (!wanted.computeIfAbsent(day, key -> wanted(exchange.duties(firm, key.date())))
                .contains(new Wanted(count.account(), contract.get().code(), count.kind()))) {
            note(count, RowUse.NO_OBLIGATION, count.rows(), contract.get().code());
        } else if (overridden) {
            note(count, RowUse.OVERRIDDEN, count.rows(), count.date().toString());
        } else {
            note(count, RowUse.USED, count.rows() - count.notCounting());
            note(count, RowUse.NEVER_COUNTS, count.notCounting());
            return contract;
        }
        return Optional.empty();
    }

    /** The list keeps only the options that programs name, so others are not missing from it. */
    private static boolean obligesNobody(RowCount count, Exchange exchange, String firm) {
        return exchange.market().contracts().isOptionOnOtherAsset(count.contract())
                && exchange.participantsOf(firm).stream()
                        .flatMap(participant ->
                                exchange.programs().inForce(participant.program(), count.date()).stream())
                        .flatMap(version -> version.program().instruments().stream())
                        .filter(instrument -> instrument.kind() == Instrument.Kind.OPTION)
                        .allMatch(instrument -> exchange.market().contracts().ofAsset(instrument.asset()).stream()
                                .anyMatch(contract -> contract.kind().isOption()));
    }

    /** Rows of a date that was not asked for. */
    public void addOutside(RowCount count) {
        note(count, RowUse.OTHER_DATES, count.rows());
    }

    /** The rows used come first, even if there are none. */
    public List<Share> shares() {
        return all.shares();
    }

    /** What only the calendar and the contract list show about the rows. */
    public List<Notice> notices() {
        datesByFirm.forEach((firm, dates) -> {
            Exchange exchange = exchangeOn.apply(dates.last());
            LookAlikes.inContractList(exchange, exchange.participantsOf(firm), dates)
                    .forEach(what -> notices.add(Notice.warning(what)));
        });
        return notices.list();
    }

    /** Says why, for each of the files of which no row counted. */
    public List<Message> unused(List<FileSummary> files) {
        Map<String, List<FileSummary>> byName = files.stream()
                .collect(Collectors.groupingBy(FileSummary::name, LinkedHashMap::new, Collectors.toList()));
        List<Message> unused = new ArrayList<>();
        // A workspace may hold a year of daily files, of which one month is asked for.
        AtomicInteger outside = new AtomicInteger();
        byName.forEach((name, parts) -> {
            List<Share> shares = byFile.getOrDefault(name, new Uses()).shares();
            if (shares.size() == 2
                    && shares.get(0).rows() == 0
                    && shares.get(1).use() == RowUse.OTHER_DATES
                    && outside.incrementAndGet() > EXAMPLES) {
                return;
            }
            if (shares.get(0).rows() == 0 && parts.stream().noneMatch(FileSummary::amendsTrades)) {
                Message why = Stream.concat(
                                shares.stream().skip(1).map(Share::sentence),
                                parts.stream()
                                        .flatMap(part -> part.dropped().stream())
                                        .map(notice -> Message.of("receipt.counted", notice.what(), notice.count())))
                        .reduce((one, other) -> Message.of("receipt.and", one, other))
                        .orElse(Message.of("receipt.no-rows"));
                unused.add(Message.of("receipt.nothing-counted", name, why));
            }
        });
        if (outside.get() > EXAMPLES) {
            unused.add(Message.of("receipt.more-outside", outside.get() - EXAMPLES));
        }
        return unused;
    }

    private void warnOfSessionDate(RowCount count, TradingCalendar calendar) {
        if (count.file().datedBySession()
                && calendar.trades(count.date())
                && calendar.datesOfTradingDay(count.date()).size() > 1) {
            notices.add(new Notice(
                    Message.of("receipt.session-date", count.date()),
                    false,
                    count.rows(),
                    List.of(Place.of(count.file().name()))));
        }
    }

    private void note(RowCount count, RowUse use, long rows, String... examples) {
        all.add(use, rows, List.of(examples));
        byFile.computeIfAbsent(count.file().name(), name -> new Uses()).add(use, rows, List.of(examples));
    }

    private static Set<Wanted> wanted(List<Duty> duties) {
        Set<Wanted> wanted = new HashSet<>();
        for (Duty duty : duties) {
            for (String account : duty.participant().accounts()) {
                duty.obligations()
                        .forEach(obligation -> obligation.contract().ifPresent(contract -> {
                            wanted.add(new Wanted(account, contract.code(), ReportKind.ORDERS));
                            wanted.add(new Wanted(account, contract.code(), ReportKind.TRADES));
                        }));
                duty.volumes()
                        .forEach(volume -> volume.contracts()
                                .forEach(contract ->
                                        wanted.add(new Wanted(account, contract.code(), ReportKind.TRADES))));
            }
        }
        return wanted;
    }
}
