package org.kvant.receipt;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.kvant.market.Contract;
import org.kvant.obligation.Duty;
import org.kvant.obligation.Exchange;
import org.kvant.report.FileSummary;
import org.kvant.report.Notice;
import org.kvant.report.ReportKind;
import org.kvant.report.RowCount;
import org.kvant.text.Message;

/** Sorts a firm's rows by what became of them. */
public final class RowTally {
    private static final int EXAMPLES = 8;

    /** Rows of one use, with some of the accounts, contracts or dates that account for it. */
    public record Share(RowUse use, long rows, List<String> examples) {}

    private record Wanted(String account, String contract, ReportKind kind) {}

    private record FirmDate(String firm, LocalDate date) {}

    private final Function<LocalDate, Exchange> exchangeOn;
    private final Map<FirmDate, Set<Wanted>> wanted = new HashMap<>();
    private final Map<RowUse, Long> rows = new EnumMap<>(RowUse.class);
    private final Map<RowUse, NavigableSet<String>> examples = new EnumMap<>(RowUse.class);

    public RowTally(Function<LocalDate, Exchange> exchangeOn) {
        this.exchangeOn = exchangeOn;
    }

    /** Returns the contract if the rows were used. */
    public Optional<Contract> add(String firm, RowCount count, boolean overridden) {
        Exchange exchange = exchangeOn.apply(count.date());
        Optional<Contract> contract = exchange.market().contracts().resolve(count.contract(), count.date());
        if (exchange.market().calendar().session(count.date()).isEmpty()) {
            note(RowUse.NO_SESSION, count.rows(), count.date().toString());
        } else if (exchange.participantsOf(firm).stream()
                .noneMatch(participant -> participant.enrolledOn(count.date())
                        && participant.accounts().contains(count.account()))) {
            note(RowUse.NOT_ENROLLED, count.rows(), count.account());
        } else if (contract.isEmpty()) {
            note(RowUse.UNKNOWN_CONTRACT, count.rows(), count.contract());
        } else if (!wanted.computeIfAbsent(
                        new FirmDate(firm, count.date()), key -> wanted(exchange.duties(firm, key.date())))
                .contains(new Wanted(count.account(), contract.get().code(), count.kind()))) {
            note(RowUse.NO_OBLIGATION, count.rows(), contract.get().code());
        } else if (overridden) {
            note(RowUse.OVERRIDDEN, count.rows(), count.date().toString());
        } else {
            rows.merge(RowUse.USED, count.rows() - count.notCounting(), Long::sum);
            rows.merge(RowUse.NEVER_COUNTS, count.notCounting(), Long::sum);
            return contract;
        }
        return Optional.empty();
    }

    /** Rows of a date that was not asked for. */
    public void addOutside(RowCount count) {
        rows.merge(RowUse.OTHER_DATES, count.rows(), Long::sum);
    }

    /** The rows used come first, even if there are none. */
    public List<Share> shares() {
        rows.putIfAbsent(RowUse.USED, 0L);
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

    private void note(RowUse use, long count, String example) {
        rows.merge(use, count, Long::sum);
        examples.computeIfAbsent(use, key -> new TreeSet<>()).add(example);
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

    public List<Message> unused(List<FileSummary> files) {
        return List.of();
    }

    public List<Notice> notices() {
        return List.of();
    }
}
