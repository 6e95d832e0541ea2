package org.kvant.service.enrolment;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kvant.program.Payment;
import org.kvant.program.Program;
import org.kvant.program.Quorum;
import org.kvant.program.Row;
import org.kvant.program.Scope;
import org.kvant.program.diff.Provision;
import org.kvant.reward.Exact;
import org.kvant.reward.Pools;
import org.kvant.text.Argument;
import org.kvant.text.Message;

/** What a choice of instruments and quanta gives up in the instruments that it does take. */
record Forfeits(Program program, Scope choice) {
    private static final int CODES_NAMED = 6;

    List<Message> all() {
        List<Message> forfeits = new ArrayList<>();
        Quorum quorum = program.quorum();
        int taken = codes(choice::covers).size();
        int all = program.instruments().size();
        if (quorum != null && quorum.month().signum() > 0 && taken < Exact.atLeast(quorum.day(), all)) {
            forfeits.add(
                    Message.of("enrolment.forfeits-all", taken, Exact.atLeast(quorum.day(), all), quorum.clause()));
        }
        for (Payment payment : program.payments()) {
            if (payment instanceof Payment.Prize prize) {
                for (Payment.League league : prize.leagues()) {
                    Scope rated = new Scope(prize.scope().instruments(), league.quanta(), List.of());
                    forfeit(
                                    prize,
                                    rated,
                                    Message.of("enrolment.forfeit-league", league.name()),
                                    Collections.max(league.prizes()),
                                    false)
                            .ifPresent(forfeits::add);
                }
            } else {
                boolean daily =
                        payment instanceof Payment.Pool || (payment instanceof Payment.Flat flat && flat.daily());
                forfeit(payment, payment.scope(), Provision.of(payment).title(), most(payment), daily)
                        .ifPresent(forfeits::add);
            }
        }
        return forfeits;
    }

    private Optional<Message> forfeit(
            Payment payment, Scope paid, Message what, @Nullable BigDecimal most, boolean daily) {
        List<Integer> lacking =
                payment instanceof Payment.Rebate rebate && !choice.quanta().isEmpty()
                        ? rebate.needsQuanta().stream()
                                .filter(quantum -> !choice.quanta().contains(quantum))
                                .toList()
                        : List.of();
        Predicate<Row> offered =
                row -> paid.covers(row) && choice.covers(row.instrument().code());
        List<String> earning = lacking.isEmpty() ? codes(offered.and(choice::covers)) : List.of();
        List<String> lost =
                codes(offered).stream().filter(code -> !earning.contains(code)).toList();
        if (lost.isEmpty() || (payment.perProgram() && !earning.isEmpty())) {
            return Optional.empty();
        }
        String quanta = (lacking.isEmpty()
                        ? program.rows().stream()
                                .filter(offered)
                                .filter(row -> lost.contains(row.instrument().code()))
                                .map(row -> row.quantum().number())
                        : lacking.stream())
                .distinct()
                .sorted()
                .map(String::valueOf)
                .collect(Collectors.joining(", "));
        Object where = lost.size() > CODES_NAMED
                ? Message.of("enrolment.n-instruments", lost.size())
                : String.join(", ", lost);
        Message worth = most == null
                ? Message.of("enrolment.worth-any")
                : Message.of(
                        daily ? "enrolment.worth-daily" : "enrolment.worth-monthly",
                        new Argument.Roubles(
                                payment.perProgram() ? most : most.multiply(BigDecimal.valueOf(lost.size()))));
        return Optional.of(Message.of(
                lacking.isEmpty() ? "enrolment.forfeits" : "enrolment.forfeits-needed",
                what,
                payment.clause(),
                where,
                worth,
                quanta));
    }

    /** For one instrument, or for the program if it is paid so. Null where nothing limits it. */
    private static @Nullable BigDecimal most(Payment payment) {
        if (payment instanceof Payment.FixedSum fixed) {
            return fixed.high().divide(BigDecimal.valueOf(fixed.divisor()), 2, RoundingMode.HALF_UP);
        }
        if (payment instanceof Payment.Pool pool) {
            return Pools.share(pool, 1);
        }
        if (payment instanceof Payment.Fund fund) {
            return fund.cap() == null ? fund.sum() : fund.sum().min(fund.cap());
        }
        return payment instanceof Payment.Flat flat ? flat.sum() : ((Payment.Rebate) payment).cap();
    }

    private List<String> codes(Predicate<Row> rows) {
        return program.rows().stream()
                .filter(rows)
                .map(row -> row.instrument().code())
                .distinct()
                .toList();
    }
}
