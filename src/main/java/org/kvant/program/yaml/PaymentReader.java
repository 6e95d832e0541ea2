package org.kvant.program.yaml;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.kvant.program.Payment;
import org.kvant.program.Row;
import org.kvant.program.Scope;
import org.kvant.text.Message;

record PaymentReader(RuleReader rules) {
    enum Kind {
        REBATE,
        FIXED,
        FLAT,
        POOL,
        FUND,
        PRIZE
    }

    enum Per {
        INSTRUMENT,
        PROGRAM
    }

    enum Each {
        MONTH,
        DAY
    }

    /** Read before the other keys, which depend on it. */
    static Kind kind(Value payment) {
        Value kind = Fields.entries(payment).stream()
                .filter(entry -> entry.key().text().equals("kind"))
                .findFirst()
                .orElseThrow(() -> payment.refusal(Message.of("program.missing-key", "kind")))
                .value();
        List<String> words = Stream.of(Kind.values()).map(Value::word).toList();
        if (!words.contains(kind.text())) {
            throw kind.refusal(Message.of("program.unknown-payment", kind.text(), String.join(", ", words)));
        }
        return kind.oneOf(Kind.class);
    }

    List<Payment> payments(Value list) {
        List<Payment> payments = new ArrayList<>();
        for (Value listed : list.isEmptyList() ? List.<Value>of() : list.items()) {
            list.faults().check(() -> payments.add(fitting(listed, payments)));
        }
        return List.copyOf(payments);
    }

    private Payment fitting(Value listed, List<Payment> earlier) {
        Payment payment = payment(listed);
        List<Row> covered =
                rules.rows().stream().filter(payment.scope()::covers).toList();
        if (covered.isEmpty() && rules.hasEveryRow()) {
            throw listed.refusal(Message.of("program.pays-for-nothing"));
        }
        for (Payment other : earlier) {
            if (other.getClass() == payment.getClass() && covered.stream().anyMatch(other.scope()::covers)) {
                throw listed.refusal(Message.of("program.paid-twice", other.clause()));
            }
            overallLeagues(payment)
                    .filter(id -> overallLeagues(other).anyMatch(id::equals))
                    .forEach(id -> listed.report(Message.of("program.twice", id)));
        }
        return payment;
    }

    /** In results these have no instrument to tell them apart. */
    private static Stream<String> overallLeagues(Payment payment) {
        return payment instanceof Payment.Prize prize && prize.perProgram()
                ? prize.leagues().stream().map(Payment.League::id)
                : Stream.empty();
    }

    private Payment payment(Value listed) {
        Fields fields = Fields.of(listed, Grammar.PAYMENT.of(listed));
        String clause = fields.get("clause").text();
        Scope scope = new Scope(
                fields.list("instruments", rules::instrument),
                fields.list("quanta", rules::quantum),
                fields.list("expiries", Value::ordinal));
        boolean perProgram = fields.or("per", per -> per.oneOf(Per.class) == Per.PROGRAM, false);
        return switch (kind(listed)) {
            case REBATE -> rebate(fields, clause, scope, perProgram);
            case FIXED -> fixedSum(fields, clause, scope, perProgram);
            case FLAT ->
                new Payment.Flat(
                        clause,
                        scope,
                        perProgram,
                        fields.get("sum").decimal(),
                        fields.or("each", each -> each.oneOf(Each.class) == Each.DAY, false));
            case POOL ->
                new Payment.Pool(
                        clause, scope, perProgram, fields.get("sum").decimal(), fields.optional("cap", Value::decimal));
            case FUND ->
                new Payment.Fund(
                        clause, scope, perProgram, fields.get("sum").decimal(), fields.optional("cap", Value::decimal));
            case PRIZE -> prize(fields, clause, scope, perProgram);
        };
    }

    private Payment rebate(Fields fields, String clause, Scope scope, boolean perProgram) {
        if (!fields.has("active") && !fields.has("passive")) {
            throw fields.refusal(Message.of("program.missing-key", "active / passive"));
        }
        return new Payment.Rebate(
                clause,
                scope,
                perProgram,
                fields.or("active", Value::decimal, BigDecimal.ZERO),
                fields.or("passive", Value::decimal, BigDecimal.ZERO),
                fields.or("scored", Value::flag, true),
                fields.or("quote_sized_only", Value::flag, false),
                fields.optional("cap", Value::decimal),
                fields.list("needs_quanta", rules::quantum));
    }

    private static Payment fixedSum(Fields fields, String clause, Scope scope, boolean perProgram) {
        BigDecimal low = fields.get("low").decimal();
        BigDecimal high = fields.get("high").decimal();
        if (high.compareTo(low) < 0) {
            throw fields.refusal(Message.of("program.high-below-low"));
        }
        boolean sharedMean = fields.or("shared_mean", Value::flag, false);
        if (sharedMean && !perProgram) {
            fields.refuseAny(Message.of("program.only-with", "per: program"), "shared_mean");
        }
        return new Payment.FixedSum(
                clause,
                scope,
                perProgram,
                low,
                high,
                fields.or("divisor", divisor -> divisor.whole(1, 1000), 1),
                fields.optional("min_volume", Value::quantity),
                sharedMean);
    }

    private Payment prize(Fields fields, String clause, Scope scope, boolean perProgram) {
        Fields weights = Fields.of(fields.get("weights"), Grammar.WEIGHTS);
        List<Fields.Entry> factors = Grammar.TIME_FACTORS.entries(fields.get("time_factors"));
        distinct(
                factors.stream().map(Fields.Entry::key).toList(),
                from -> from.share().stripTrailingZeros());
        List<Payment.Step> steps = factors.stream()
                .map(entry ->
                        new Payment.Step(entry.key().share(), entry.value().decimal()))
                .sorted((one, other) -> other.from().compareTo(one.from()))
                .toList();
        if (steps.isEmpty() || steps.get(steps.size() - 1).from().signum() != 0) {
            throw fields.get("time_factors").refusal(Message.of("program.missing-key", "0%"));
        }
        Set<String> ids = new HashSet<>();
        return new Payment.Prize(
                clause,
                scope,
                perProgram,
                new Payment.Weights(
                        weights.get("time").decimal(),
                        weights.get("volume").decimal(),
                        weights.get("spread").decimal(),
                        weights.or("open_interest", Value::decimal, BigDecimal.ZERO)),
                steps,
                fields.get("leagues").items().stream()
                        .map(listed -> league(listed, ids))
                        .toList());
    }

    private static <T> List<T> distinct(List<Value> listed, Function<Value, T> reader) {
        Set<T> read = new LinkedHashSet<>();
        for (Value value : listed) {
            if (!read.add(reader.apply(value))) {
                throw value.refusal(Message.of("program.twice", value.text()));
            }
        }
        return List.copyOf(read);
    }

    private Payment.League league(Value listed, Set<String> ids) {
        Fields fields = Fields.of(listed, Grammar.LEAGUE);
        String id = fields.get("id").code();
        if (!ids.add(id)) {
            throw listed.refusal(Message.of("program.twice", id));
        }
        return new Payment.League(
                id,
                fields.bilingual(),
                distinct(fields.get("quanta").items(), rules::quantum),
                fields.get("prizes").items().stream().map(Value::decimal).toList());
    }
}
