package org.kvant.program.diff;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.kvant.program.Admission;
import org.kvant.program.MissRule;
import org.kvant.program.Payment;
import org.kvant.program.Program;
import org.kvant.program.Quorum;
import org.kvant.text.Argument;
import org.kvant.text.Message;

/**
 * A rule or a payment in words.
 *
 * @param gist how its terms are applied
 */
public record Provision(Message title, Message gist, List<Term> terms) {
    /** The rules of the month that the program has. */
    public static List<Provision> rules(Program program) {
        List<Provision> rules = new ArrayList<>();
        if (program.misses() != null) {
            rules.add(titled("misses", misses(program.misses())));
        }
        Quorum quorum = program.quorum();
        if (quorum != null) {
            rules.add(titled(
                    "quorum",
                    new TermList()
                            .add("quorum-day", ValueTexts.share(quorum.day()))
                            .add("quorum-month", ValueTexts.share(quorum.month()))
                            .add("clause", quorum.clause())));
        }
        if (program.prorated()) {
            rules.add(titled("proration", new TermList().add("prorate", true)));
        }
        if (!program.admission().equals(Admission.OPEN)) {
            rules.add(titled("admission", admission(program.admission())));
        }
        return rules;
    }

    public static List<Provision> payments(Program program) {
        return program.payments().stream()
                .map(payment -> {
                    List<String> codes = payment.scope().instruments();
                    Provision own = of(payment);
                    List<Term> terms = new ArrayList<>(new TermList()
                            .add("instruments", codes.isEmpty() ? Message.of("terms.all") : String.join(", ", codes))
                            .list());
                    terms.addAll(own.terms);
                    return new Provision(own.title, own.gist, terms);
                })
                .toList();
    }

    /** Without its instruments; the title names its kind, quanta and expiries. */
    public static Provision of(Payment payment) {
        Provision kind = ofKind(payment);
        List<Message> title = new ArrayList<>(List.of(kind.title));
        if (!payment.scope().quanta().isEmpty()) {
            title.add(ValueTexts.quanta(payment.scope().quanta()));
        }
        if (!payment.scope().expiries().isEmpty()) {
            title.add(ValueTexts.expiries(payment.scope().expiries()));
        }
        List<Term> terms = new ArrayList<>(kind.terms);
        terms.addAll(new TermList()
                .add("per", per(payment))
                .add("clause", payment.clause())
                .list());
        return new Provision(ValueTexts.list(title), kind.gist, terms);
    }

    private static Message per(Payment payment) {
        if (payment instanceof Payment.FixedSum fixed && fixed.sharedMean()) {
            return Message.of("terms.per-shared-mean");
        }
        return Message.of(payment.perProgram() ? "terms.per-program" : "terms.per-instrument");
    }

    private static Provision ofKind(Payment payment) {
        if (payment instanceof Payment.Rebate rebate) {
            return titled(
                    "rebate",
                    new TermList()
                            .add("active", rebate.active())
                            .add("passive", rebate.passive())
                            .add("scored", rebate.scored())
                            .add("quote-sized-only", rebate.quoteSizedOnly() ? true : null)
                            .add("cap", ValueTexts.roubles(rebate.cap()))
                            .add(
                                    "needs-quanta",
                                    rebate.needsQuanta().isEmpty() ? null : ValueTexts.sorted(rebate.needsQuanta())));
        }
        if (payment instanceof Payment.FixedSum fixed) {
            return titled(
                    "fixed",
                    new TermList()
                            .add("low", ValueTexts.roubles(fixed.low()))
                            .add("high", ValueTexts.roubles(fixed.high()))
                            .add("divisor", fixed.divisor())
                            .add("min-volume", fixed.minVolume()));
        }
        if (payment instanceof Payment.Flat flat) {
            return titled(
                    "flat",
                    new TermList()
                            .add("amount", ValueTexts.roubles(flat.sum()))
                            .add("each", Message.of(flat.daily() ? "terms.each-day" : "terms.each-month")));
        }
        if (payment instanceof Payment.Fund fund) {
            return titled(
                    "fund",
                    new TermList()
                            .add("amount", ValueTexts.roubles(fund.sum()))
                            .add("cap", ValueTexts.roubles(fund.cap())));
        }
        if (payment instanceof Payment.Pool pool) {
            return titled(
                    "pool",
                    new TermList()
                            .add("sum", ValueTexts.roubles(pool.sum()))
                            .add("cap", ValueTexts.roubles(pool.cap())));
        }
        return titled("prize", prize((Payment.Prize) payment));
    }

    private static TermList prize(Payment.Prize prize) {
        TermList terms = new TermList()
                .add("time", prize.weights().time())
                .add("volume", prize.weights().volume())
                .add("spread-weight", prize.weights().spread())
                .add(
                        "open-interest",
                        prize.weights().openInterest().signum() == 0
                                ? null
                                : prize.weights().openInterest());
        prize.timeFactors()
                .forEach(step ->
                        terms.add(Message.of("terms.time-factor", ValueTexts.share(step.from())), step.factor()));
        for (Payment.League league : prize.leagues()) {
            // The id is not shown: it tells apart leagues of one name.
            terms.add(Message.of("terms.league", league.name(), league.id()), ValueTexts.quanta(league.quanta()));
            for (int place = 1; place <= league.prizes().size(); place++) {
                terms.add(
                        Message.of("terms.league-place", league.name(), place, league.id()),
                        ValueTexts.roubles(league.prizeFor(place)));
            }
        }
        return terms;
    }

    private static TermList misses(MissRule rule) {
        TermList terms = new TermList();
        rule.allowed()
                .forEach((quantum, allowed) -> terms.add(Message.of("terms.allowed", quantum), allowance(allowed)));
        String groups =
                rule.fallTogether().stream().map(ValueTexts::sorted).sorted().collect(Collectors.joining("; "));
        return terms.add("counted-per", ValueTexts.word("terms.per-", rule.countedPer()))
                .add("voids", ValueTexts.word("terms.voids-", rule.voids()))
                .add("fall-together", groups.isEmpty() ? null : groups)
                .add("clause", rule.clause());
    }

    private static Argument allowance(MissRule.Allowance allowance) {
        return Argument.of(
                allowance instanceof MissRule.ShareOfDates dates
                        ? Message.of("terms.of-dates", ValueTexts.share(dates.share()))
                        : ((MissRule.Count) allowance).misses());
    }

    private static TermList admission(Admission admission) {
        return new TermList()
                .add("whole-program", admission.wholeProgram())
                .add("single-account", admission.singleAccount())
                .add("min-daily-turnover", ValueTexts.roubles(admission.minDailyTurnover()))
                .add("exempt-places", admission.exemptPlaces() == 0 ? null : admission.exemptPlaces())
                .add("single-participant-until", admission.singleParticipantUntil())
                .add("clause", admission.clause());
    }

    private static Provision titled(String key, TermList terms) {
        return new Provision(Message.of("terms." + key), Message.of("terms." + key + "-gist"), terms.list());
    }
}
