package org.kvant.program.edit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kvant.program.edit.FormTableBuilder.Source;
import org.kvant.text.Bilingual;
import org.kvant.text.Message;

/** Which keys of a program the form offers, and in which grids. */
record FormLayout(YamlPosition root, FormTableBuilder builder) {
    private static final List<String> ROW_KEYS = List.of(
            "expiry",
            "option",
            "strike",
            "spread",
            "slope",
            "floor",
            "size",
            "min",
            "ladder_min",
            "score_from",
            "full",
            "sufficient",
            "sufficient_score",
            "next_within_days",
            "except_expiry_day",
            "volatile_from",
            "volatile_spread",
            "volatile_size");
    private static final Map<String, List<String>> PAYMENT_KEYS = Map.of(
            "rebate", List.of("instruments", "quanta", "active", "passive", "cap", "needs_quanta", "scored", "per"),
            "fixed", List.of("instruments", "quanta", "expiries", "low", "high", "divisor", "min_volume", "per"),
            "flat", List.of("instruments", "quanta", "sum", "each", "per"),
            "pool", List.of("instruments", "quanta", "sum", "cap", "per"),
            "fund", List.of("instruments", "quanta", "sum", "cap", "per"),
            "prize", List.of("instruments", "per"));
    private static final int CODES_NAMED = 3;

    void addAll() {
        addTables();
        addRules();
        addPayments();
        addNames();
    }

    private void addTables() {
        Map<String, List<Source>> bySchedule = new LinkedHashMap<>();
        for (YamlPosition table : root.at("tables").records()) {
            String schedule = table.at("schedule").text();
            String clause = table.at("clause").text();
            List<Source> sources = bySchedule.computeIfAbsent(schedule, name -> new ArrayList<>());
            sources.add(new Source(
                    name(
                            "defaults",
                            schedule,
                            clause,
                            table.at("defaults").at("instrument").text()),
                    Message.of("program.table-defaults", clause),
                    table.at("defaults"),
                    false,
                    key -> root.at("defaults").at(key).text()));
            for (TableRow row : TableRow.of(table)) {
                sources.add(new Source(
                        name(
                                "row",
                                schedule,
                                row.instrument(),
                                row.value("expiry"),
                                row.value("option"),
                                row.value("strike")),
                        plain(row.instrument()),
                        row.row(),
                        true,
                        row::inherited));
            }
        }
        bySchedule.forEach(
                (schedule, sources) -> builder.add(FormTable.Kind.ROWS, title(schedule), keysOf(sources), sources));
        YamlPosition defaults = root.at("defaults");
        builder.add(
                FormTable.Kind.RULES,
                Message.of("program.defaults"),
                ROW_KEYS.stream().filter(key -> defaults.at(key).exists()).toList(),
                List.of(new Source("defaults", Message.of("terms.all-instruments"), defaults)));
    }

    /** The keys in use, and those that every row needs even if they have just been cleared. */
    private static List<String> keysOf(List<Source> sources) {
        Predicate<String> used = key -> sources.stream()
                .anyMatch(source -> source.mapping().at(key).exists()
                        || !source.inherited().apply(key).isEmpty());
        List<String> needed = List.of("size", "min", used.test("slope") ? "floor" : "spread");
        return ROW_KEYS.stream()
                .filter(used.or(needed::contains).or(key -> key.equals("sufficient_score") && used.test("sufficient")))
                .toList();
    }

    private Message title(String schedule) {
        List<YamlPosition> quanta = root.at("schedules").at(schedule).records();
        return Message.of(
                quanta.size() == 1 ? "program.quantum-title" : "program.quanta-title",
                quanta.stream().map(quantum -> quantum.at("quantum").text()).collect(Collectors.joining(", ")),
                quanta.stream().map(quantum -> quantum.at("hours").text()).collect(Collectors.joining(", ")));
    }

    private void addRules() {
        List<Source> hours = new ArrayList<>();
        for (YamlPosition schedule : root.at("schedules").children()) {
            for (YamlPosition quantum : schedule.records()) {
                String number = quantum.at("quantum").text();
                hours.add(new Source(
                        name("hours", schedule.step(), number),
                        Message.of("program.hours-for", number, instrumentsOf(schedule.step())),
                        quantum,
                        true,
                        key -> ""));
            }
        }
        builder.add(FormTable.Kind.RULES, Message.of("program.schedules"), List.of("hours"), hours);
        YamlPosition allowed = root.at("misses").at("allowed");
        List<String> quanta = Stream.concat(
                        TableRow.all(root).stream().flatMap(row -> row.quanta().stream()),
                        allowed.children().stream().map(YamlPosition::step))
                .filter(number -> number.matches("\\d+"))
                .distinct()
                .sorted()
                .toList();
        builder.add(
                FormTable.Kind.RULES,
                Message.of("terms.misses"),
                quanta,
                number -> Message.of("terms.quantum", number),
                List.of(new Source("allowed", Message.of("program.allowed"), allowed)));
        builder.add(
                FormTable.Kind.RULES,
                Message.of("terms.quorum"),
                List.of("day", "month"),
                key -> Message.of("terms.quorum-" + key),
                List.of(clauseOf("quorum", root.at("quorum"))));
        builder.add(
                FormTable.Kind.RULES,
                Message.of("terms.admission"),
                List.of("min_daily_turnover", "exempt_places"),
                List.of(clauseOf("admission", root.at("admission"))));
        builder.add(
                FormTable.Kind.RULES,
                Message.of("terms.proration"),
                List.of("prorate"),
                List.of(new Source("program", Message.of("terms.all-instruments"), root)));
    }

    private Message instrumentsOf(String schedule) {
        List<String> codes = TableRow.all(root).stream()
                .filter(row -> row.table().at("schedule").text().equals(schedule))
                .map(TableRow::instrument)
                .distinct()
                .toList();
        if (codes.size() == root.at("instruments").records().size()) {
            return Message.of("program.every-instrument");
        }
        return plain(codes.stream().limit(CODES_NAMED).collect(Collectors.joining(", "))
                + (codes.size() > CODES_NAMED ? "…" : ""));
    }

    private void addPayments() {
        Map<String, List<Source>> byKind = new LinkedHashMap<>();
        for (YamlPosition payment : root.at("payments").records()) {
            String kind = payment.at("kind").text();
            String name = name(
                    kind,
                    payment.at("instruments").text(),
                    payment.at("quanta").text(),
                    payment.at("expiries").text());
            byKind.computeIfAbsent(kind, key -> new ArrayList<>())
                    .add(new Source(name, clauseOf(name, payment).label(), payment, true, key -> ""));
        }
        byKind.forEach((kind, sources) -> {
            builder.add(
                    FormTable.Kind.RULES,
                    Message.of("terms." + kind),
                    paymentKeys(kind, sources),
                    key -> FormTableBuilder.heading(key.equals("sum") && !kind.equals("pool") ? "amount" : key),
                    sources);
            if (kind.equals("prize")) {
                sources.forEach(this::addPrize);
            }
        });
    }

    /** A key that few programs need has a column only where it is in use. */
    private static List<String> paymentKeys(String kind, List<Source> sources) {
        return Stream.concat(
                        PAYMENT_KEYS.getOrDefault(kind, List.of()).stream(),
                        Stream.of("quote_sized_only", "shared_mean")
                                .filter(key -> sources.stream()
                                        .anyMatch(source ->
                                                source.mapping().at(key).exists())))
                .toList();
    }

    private void addPrize(Source prize) {
        YamlPosition factors = prize.mapping().at("time_factors");
        builder.add(
                FormTable.Kind.RULES,
                Message.of("program.leagues"),
                List.of("quanta", "prizes"),
                prize.mapping().at("leagues").records().stream()
                        .map(league -> new Source(
                                name(prize.name(), league.at("id").text()),
                                Message.of(
                                        "terms.plain",
                                        new Bilingual(
                                                league.at("ru").text(),
                                                league.at("en").text())),
                                league))
                        .toList());
        builder.add(
                FormTable.Kind.RULES,
                Message.of("program.rating"),
                List.of("time", "volume", "spread", "open_interest"),
                key -> FormTableBuilder.heading(key.equals("spread") ? "spread_weight" : key),
                List.of(new Source(
                        name(prize.name(), "weights"),
                        prize.label(),
                        prize.mapping().at("weights"))));
        builder.add(
                FormTable.Kind.RULES,
                Message.of("program.time-factors"),
                factors.children().stream().map(YamlPosition::step).distinct().toList(),
                from -> Message.of("terms.heading-from", from),
                List.of(new Source(name(prize.name(), "factors"), prize.label(), factors)));
    }

    private void addNames() {
        builder.add(
                FormTable.Kind.INSTRUMENTS,
                Message.of("terms.program"),
                List.of("ru", "en"),
                List.of(new Source("name", plain(root.at("id").text()), root.at("name"))));
        List<YamlPosition> instruments = root.at("instruments").records();
        List<String> keys = new ArrayList<>(List.of("ru", "en", "asset", "months"));
        if (instruments.stream().anyMatch(item -> item.at("strike_step").exists())
                || root.at("kind").text().equals("option")) {
            keys.addAll(List.of("strike_step", "series"));
        }
        if (root.at("kind").text().equals("future")
                || instruments.stream().anyMatch(item -> item.at("kind").text().equals("future"))) {
            keys.add("perpetual");
        }
        builder.add(
                FormTable.Kind.INSTRUMENTS,
                Message.of("terms.instruments"),
                keys,
                instruments.stream()
                        .map(item -> {
                            String code = item.at("code").text();
                            return new Source(
                                    name("instrument", code),
                                    plain(code),
                                    item,
                                    true,
                                    key -> key.equals("asset") ? code : "");
                        })
                        .toList());
    }

    private static Source clauseOf(String name, YamlPosition mapping) {
        return new Source(
                name, Message.of("program.clause", mapping.at("clause").text()), mapping);
    }

    private static Message plain(String text) {
        return Message.of("terms.plain", text);
    }

    private static String name(String... parts) {
        return Stream.of(parts)
                .filter(part -> !part.isEmpty())
                .map(part -> part.replaceAll("[^\\w./-]+", "_"))
                .collect(Collectors.joining("/"));
    }
}
