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

record PaymentReader(List<Row> rows, RuleReader rules) {
    private enum Kind {
        REBATE("quanta", "expiries", "active", "passive", "scored", "quote_sized_only", "cap", "needs_quanta"),
        FIXED("quanta", "expiries", "low", "high", "divisor", "min_volume"),
        POOL("quanta", "expiries", "sum", "cap"),
        PRIZE("weights", "time_factors", "leagues");

        private final String keys;

        Kind(String... own) {
            keys = "kind clause instruments " + String.join(" ", own);
        }

        List<String> keys() {
            return List.of(keys.split(" "));
        }
    }

    List<Payment> payments(Value list) {
        List<Payment> payments = new ArrayList<>();
        for (Value listed : list.items()) {
            Payment payment = payment(listed);
            List<Row> covered = rows.stream().filter(payment.scope()::covers).toList();
            if (covered.isEmpty()) {
                throw listed.refusal(Message.of("program.pays-for-nothing"));
            }
            for (Payment other : payments) {
                if (other.getClass() == payment.getClass() && covered.stream().anyMatch(other.scope()::covers)) {
                    throw listed.refusal(Message.of("program.paid-twice", other.clause()));
                }
            }
            payments.add(payment);
        }
        return List.copyOf(payments);
    }

    private Payment payment(Value listed) {
        List<String> anyKey = Stream.of(Kind.values())
                .flatMap(kind -> kind.keys().stream())
                .distinct()
                .toList();
        Kind kind = Fields.of(listed, anyKey).get("kind").oneOf(Kind.class);
        Fields fields = Fields.of(listed, kind.keys());
        String clause = fields.get("clause").text();
        Scope scope = new Scope(
                fields.list("instruments", rules::instrument),
                fields.list("quanta", rules::quantum),
                fields.list("expiries", Value::ordinal));
        return switch (kind) {
            case REBATE -> rebate(fields, clause, scope);
            case FIXED -> fixedSum(fields, clause, scope);
            case POOL ->
                new Payment.Pool(clause, scope, fields.get("sum").decimal(), fields.optional("cap", Value::decimal));
            case PRIZE -> prize(fields, clause, scope);
        };
    }

    private Payment rebate(Fields fields, String clause, Scope scope) {
        if (!fields.has("active") && !fields.has("passive")) {
            throw fields.refusal(Message.of("program.missing-key", "active / passive"));
        }
        return new Payment.Rebate(
                clause,
                scope,
                fields.or("active", Value::decimal, BigDecimal.ZERO),
                fields.or("passive", Value::decimal, BigDecimal.ZERO),
                fields.or("scored", Value::flag, true),
                fields.or("quote_sized_only", Value::flag, false),
                fields.optional("cap", Value::decimal),
                fields.list("needs_quanta", rules::quantum));
    }

    private static Payment fixedSum(Fields fields, String clause, Scope scope) {
        BigDecimal low = fields.get("low").decimal();
        BigDecimal high = fields.get("high").decimal();
        if (high.compareTo(low) < 0) {
            throw fields.refusal(Message.of("program.high-below-low"));
        }
        return new Payment.FixedSum(
                clause,
                scope,
                low,
                high,
                fields.or("divisor", divisor -> divisor.whole(1, 1000), 1),
                fields.optional("min_volume", Value::quantity));
    }

    private Payment prize(Fields fields, String clause, Scope scope) {
        Fields weights = Fields.of(fields.get("weights"), "time", "volume", "spread");
        List<Fields.Entry> factors = Fields.entries(fields.get("time_factors"));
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
                new Payment.Weights(
                        weights.get("time").decimal(),
                        weights.get("volume").decimal(),
                        weights.get("spread").decimal()),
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
        Fields fields = Fields.of(listed, "id", "ru", "en", "quanta", "prizes");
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
