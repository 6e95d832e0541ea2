package org.kvant.program.edit;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.Stream;
import org.kvant.program.Payment;
import org.kvant.program.Program;
import org.kvant.program.SpreadRule;
import org.kvant.text.Language;
import org.kvant.text.Message;

/** The other way to read a doubtful place of the exchange's texts, named after its reading, as a change of the file. */
public enum Alternative {
    /** Allowances and fixed sums are prorated. */
    R1,
    /** Every row has its full score at 90%. */
    R6,
    /** Each league is one ranking over all instruments. */
    R8,
    /** The fixed sums are one mean over the program. */
    R19,
    /** A limit that follows the quote is a share of the mid-price. */
    R20;

    private static final BigDecimal PRINTED_FULL = new BigDecimal("0.9");

    /** Empty unless the program has the reading, and something for it to bear on. */
    public static Optional<Alternative> of(Program program, String reading) {
        return Stream.of(values())
                .filter(other -> other.name().equals(reading)
                        && other.settings(program).findAny().isPresent())
                .filter(other ->
                        program.readings().stream().anyMatch(own -> own.id().equals(reading)))
                .findFirst();
    }

    public Message text() {
        return Message.named("reading.other-", this);
    }

    public boolean isTakenBy(Program program) {
        return settings(program).allMatch(taken -> taken);
    }

    /** The text with this reading in its settings and in its words. */
    public String applyTo(String yaml) {
        YamlPosition root = ProgramText.editable(yaml);
        String text = switch (this) {
            case R1 ->
                root.at("prorate").exists()
                        ? Splices.set(root.at("prorate"), "true")
                        : Splices.insertBefore(root.at("readings"), "prorate: true");
            case R6 ->
                Splices.replaceAll(
                        yaml,
                        rowValues(root, "full")
                                .filter(full -> !full.text().equals("none"))
                                .toList(),
                        "90%");
            case R8 -> withPayments(yaml, "prize", "per", "program");
            case R19 -> withPayments(withPayments(yaml, "fixed", "per", "program"), "fixed", "shared_mean", "true");
            case R20 ->
                Splices.replaceAll(
                        yaml,
                        rowValues(root, "base")
                                .filter(base -> base.text().equals("bid"))
                                .toList(),
                        "mid");
        };
        YamlPosition reading = root.at("readings").records().stream()
                .filter(each -> each.at("id").text().equals(name()))
                .findFirst()
                .orElseThrow();
        text = Splices.set(reading.in(text).at("en"), YamlNotation.scalar(text().in(Language.EN)));
        return Splices.set(reading.in(text).at("ru"), YamlNotation.scalar(text().in(Language.RU)));
    }

    /** For each part of the program that it bears on, whether that part already reads this way. */
    private Stream<Boolean> settings(Program program) {
        return switch (this) {
            case R1 -> Stream.of(program.prorated());
            case R6 ->
                program.rows().stream()
                        .flatMap(row -> Stream.ofNullable(row.presence().full()))
                        .map(full -> full.compareTo(PRINTED_FULL) == 0);
            case R8 -> program.payments(Payment.Prize.class).stream().map(Payment::perProgram);
            case R19 -> program.payments(Payment.FixedSum.class).stream().map(Payment.FixedSum::sharedMean);
            case R20 ->
                program.rows().stream()
                        .flatMap(row -> row.spread() instanceof SpreadRule.OfQuote quote
                                ? Stream.of(quote.ofMid())
                                : Stream.empty());
        };
    }

    private static Stream<YamlPosition> rowValues(YamlPosition root, String key) {
        return Stream.of(
                        Stream.of(root.at("defaults")),
                        root.at("tables").records().stream().map(table -> table.at("defaults")),
                        TableRow.all(root).stream().map(TableRow::row))
                .flatMap(mappings -> mappings)
                .map(mapping -> mapping.at(key))
                .filter(YamlPosition::exists);
    }

    private static String withPayments(String yaml, String kind, String key, String value) {
        String text = yaml;
        for (YamlPosition payment : YamlPosition.root(yaml).at("payments").records()) {
            if (payment.at("kind").text().equals(kind)) {
                text = Splices.set(payment.in(text).at(key), value);
            }
        }
        return text;
    }
}
