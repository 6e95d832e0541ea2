package org.kvant.program.diff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kvant.program.Instrument;
import org.kvant.program.Payment;
import org.kvant.program.Program;
import org.kvant.program.Row;
import org.kvant.program.Scope;
import org.kvant.text.Bilingual;
import org.kvant.text.Message;

/** What differs in meaning between two versions. Order, spelling and comments in the file do not count. */
public final class ProgramDiff {
    /** Up to this many instruments, a line for each reads better than "all instruments". */
    private static final int FEW = 3;

    private final Program before;
    private final Program after;

    private ProgramDiff(Program before, Program after) {
        this.before = before;
        this.after = after;
    }

    public static List<Change> between(Program before, Program after) {
        ProgramDiff diff = new ProgramDiff(before, after);
        return Stream.of(
                        diff.keyed(program -> Map.of(
                                Message.of("terms.program"),
                                names(program.name()).list())),
                        diff.instruments(),
                        diff.rows(),
                        diff.keyed(program -> byTitle(Provision.rules(program).stream())),
                        diff.payments(),
                        diff.keyed(ProgramDiff::groups),
                        diff.keyed(ProgramDiff::readings))
                .flatMap(List::stream)
                .toList();
    }

    private List<Change> keyed(Function<Program, Map<Message, List<Term>>> subjects) {
        Map<Message, List<Term>> old = subjects.apply(before);
        Map<Message, List<Term>> fresh = subjects.apply(after);
        return Stream.concat(fresh.keySet().stream(), old.keySet().stream())
                .distinct()
                .flatMap(subject -> Change.between(
                        subject,
                        old.getOrDefault(subject, List.of()),
                        fresh.getOrDefault(subject, List.of()),
                        Change.EVERYTHING)
                        .stream())
                .toList();
    }

    private List<Change> instruments() {
        return Stream.concat(after.instruments().stream(), before.instruments().stream())
                .map(Instrument::code)
                .distinct()
                .flatMap(code -> Change.between(
                        ValueTexts.plain(code),
                        terms(before, code),
                        terms(after, code),
                        new Scope(List.of(code), List.of(), List.of()))
                        .stream())
                .toList();
    }

    private List<Change> rows() {
        List<Change> changes = new ArrayList<>();
        alike(code -> RowChanges.between(rows(before, code), rows(after, code))).forEach((change, codes) -> {
            long inQuantum = after.rows().stream()
                    .filter(change.reach()::covers)
                    .map(row -> row.instrument().code())
                    .distinct()
                    .count();
            boolean all = change.term() != null && codes.size() > FEW && codes.size() == inQuantum;
            for (List<String> group :
                    all ? List.of(codes) : codes.stream().map(List::of).toList()) {
                Message who = all ? Message.of("terms.all-instruments") : ValueTexts.plain(group.get(0));
                changes.add(change.about(ValueTexts.list(List.of(who, change.subject())), reach(group, change)));
            }
        });
        List<String> order = after.instruments().stream().map(Instrument::code).toList();
        changes.sort(Comparator.comparingInt(
                change -> order.indexOf(change.reach().instruments().get(0))));
        return changes;
    }

    /** By instrument, so that moving one from a payment to another reads as a change of its rates. */
    private List<Change> payments() {
        List<Change> changes = new ArrayList<>();
        List<String> kept = after.instruments().stream()
                .map(Instrument::code)
                .filter(code -> before.instrument(code).isPresent())
                .toList();
        alike(this::paymentsOf).forEach((change, codes) -> {
            Message subject = !kept.isEmpty() && codes.containsAll(kept)
                    ? change.subject()
                    : Message.of("terms.for-instruments", change.subject(), String.join(", ", codes));
            changes.add(change.about(subject, reach(codes, change)));
        });
        return changes;
    }

    private List<Change> paymentsOf(String code) {
        Map<Message, Scope> scopes = new HashMap<>();
        Stream.concat(before.payments().stream(), after.payments().stream())
                .forEach(payment -> scopes.put(Provision.of(payment).title(), payment.scope()));
        return keyed(program -> byTitle(program.payments().stream()
                        .filter(payment -> rows(program, code).stream().anyMatch(payment.scope()::covers))
                        .map(Provision::of)))
                .stream()
                .map(change -> change.about(change.subject(), scopes.getOrDefault(change.subject(), Change.EVERYTHING)))
                .toList();
    }

    /** Each distinct change with the instruments that have it. A dropped instrument needs no more words. */
    private Map<Change, List<String>> alike(Function<String, List<Change>> ofInstrument) {
        Map<Change, List<String>> alike = new LinkedHashMap<>();
        for (Instrument instrument : after.instruments()) {
            for (Change change : ofInstrument.apply(instrument.code())) {
                alike.computeIfAbsent(change.forAnyInstrument(), key -> new ArrayList<>())
                        .add(instrument.code());
            }
        }
        return alike;
    }

    private static Scope reach(List<String> codes, Change change) {
        return new Scope(codes, change.reach().quanta(), List.of());
    }

    private static List<Row> rows(Program program, String code) {
        return program.rows().stream()
                .filter(row -> row.instrument().code().equals(code))
                .toList();
    }

    private static List<Term> terms(Program program, String code) {
        return program.instrument(code)
                .map(instrument -> names(instrument.name())
                        .add("asset", instrument.asset())
                        .add("kind", ValueTexts.word("terms.kind-", instrument.kind()))
                        .add("months", instrument.months().isEmpty() ? null : ValueTexts.sorted(instrument.months()))
                        .add("perpetual", instrument.perpetual() ? true : null)
                        .add(
                                "series",
                                instrument.kind() == Instrument.Kind.OPTION
                                        ? ValueTexts.word("terms.series-", instrument.series())
                                        : null)
                        .add("strike-step", instrument.strikeStep())
                        .list())
                .orElse(List.of());
    }

    private static TermList names(Bilingual name) {
        return new TermList().add("ru", name.ru()).add("en", name.en());
    }

    /** Which instruments share one sum or cap shows in no single instrument's terms. */
    private static Map<Message, List<Term>> groups(Program program) {
        String groups = program.payments().stream()
                .filter(payment ->
                        payment.perProgram() && !payment.scope().instruments().isEmpty())
                .filter(payment -> !(payment instanceof Payment.FixedSum fixed && fixed.sharedMean()))
                .map(payment -> ValueTexts.sorted(payment.scope().instruments()))
                .sorted()
                .collect(Collectors.joining("; "));
        return Map.of(
                Message.of("terms.paid-together"),
                new TermList()
                        .add("instruments", groups.isEmpty() ? null : groups)
                        .list());
    }

    private static Map<Message, List<Term>> readings(Program program) {
        Map<Message, List<Term>> readings = new LinkedHashMap<>();
        program.readings()
                .forEach(reading -> readings.put(
                        Message.of("terms.reading", reading.id()),
                        new TermList()
                                .add("text-ru", reading.text().ru())
                                .add("text-en", reading.text().en())
                                .list()));
        return readings;
    }

    private static Map<Message, List<Term>> byTitle(Stream<Provision> provisions) {
        return provisions.collect(
                Collectors.toMap(Provision::title, Provision::terms, (first, second) -> first, LinkedHashMap::new));
    }
}
