package org.kvant.service.monthend.adjustment;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Clock;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kvant.service.Actor;
import org.kvant.service.Confirmation;
import org.kvant.service.Confirmation.Fact;
import org.kvant.service.FieldRefusal;
import org.kvant.service.NotFound;
import org.kvant.service.audit.AuditLog;
import org.kvant.service.monthend.statement.StatementSummaries;
import org.kvant.service.result.MonthView;
import org.kvant.service.result.Months;
import org.kvant.statement.AmountInWords;
import org.kvant.statement.Billing;
import org.kvant.statement.StatementSummary;
import org.kvant.statement.Wording;
import org.kvant.store.Json;
import org.kvant.store.monthend.Adjustment;
import org.kvant.store.monthend.AdjustmentStore;
import org.kvant.store.monthend.StatementStore;
import org.kvant.text.Argument;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/**
 * The steps that every adjustment takes, and the correcting statement that follows in a closed month. It is also the lock
 * under which corrections are priced and made, one at a time, for each is worth what the earlier ones have left.
 */
public record Adjuster(
        Months months,
        AdjustmentStore store,
        StatementStore statements,
        StatementSummaries summaries,
        AuditLog audit,
        Clock clock) {
    public static final int LONGEST_REASON = 2000;
    private static final BigDecimal LARGEST = new BigDecimal("1000000000");

    /**
     * A sum that an admin means to add to a month.
     *
     * @param instrument empty for the participant as a whole
     * @param amount below zero to take money away
     */
    public record Sum(YearMonth month, String participant, String instrument, BigDecimal amount, String reason) {}

    public static BigDecimal checked(@Nullable BigDecimal amount) {
        if (amount == null
                || amount.signum() == 0
                || amount.stripTrailingZeros().scale() > 2
                || amount.abs().compareTo(LARGEST) > 0) {
            throw new FieldRefusal("amount", Message.of("dispute.bad-amount", LARGEST));
        }
        return amount.setScale(2, RoundingMode.UNNECESSARY);
    }

    /** The cost is that of the miss which the sum makes up for; zero if there is none. */
    public Confirmation confirmation(Sum sum, BigDecimal cost) {
        MonthView view = view(sum.month());
        String firm = firmOf(sum);
        List<Adjustment> earlier = store.of(sum.month(), firm);
        BigDecimal before = summaries.draft(view, firm).total();
        BigDecimal after = before.add(sum.amount());
        long repeats = earlier.stream()
                .filter(made -> made.participant().equals(sum.participant())
                        && made.amount().compareTo(sum.amount()) == 0)
                .count();
        List<Message> questions = new ArrayList<>();
        Plausibility.beyondTheMonth(view, sum.participant(), sum.amount()).ifPresent(questions::add);
        Plausibility.beyondTheMiss(cost, sum.amount()).ifPresent(questions::add);
        if (after.signum() < 0) {
            questions.add(Message.of("adjustment.below-zero"));
        }
        if (repeats > 0) {
            questions.add(Message.of("adjustment.repeated"));
        }
        List<Fact> facts = new ArrayList<>(List.of(
                Fact.of("closing.firm", who(firm, sum.participant())),
                Fact.of("statement.month", Wording.month(sum.month())),
                Fact.money("desk.adjustment", sum.amount()),
                Fact.of("statement.in-words", AmountInWords.of(sum.amount())),
                Fact.of("desk.reason", sum.reason())));
        if (cost.signum() > 0) {
            facts.add(Fact.money("dispute.miss-cost", cost));
        }
        return new Confirmation(
                Message.of("adjustment.confirm"),
                facts,
                List.of(
                        Fact.money("adjustment.before", before),
                        Fact.money("adjustment.after", after),
                        afterwards(view)),
                questions,
                Json.write(List.of(sum, repeats, view.closed().isPresent())));
    }

    static Fact afterwards(MonthView view) {
        return Fact.of(
                "adjustment.afterwards",
                Message.of(view.closed().isPresent() ? "adjustment.is-final" : "adjustment.can-be-voided"));
    }

    public Message describe(Sum sum) {
        return Message.of(
                "adjustment.described",
                who(firmOf(sum), sum.participant()),
                Wording.month(sum.month()),
                new Argument.Roubles(sum.amount()),
                sum.reason());
    }

    /** Returns the adjustment's id. In a closed month {@link #correct} must follow. */
    public long add(Sum sum) {
        return store.add(new Adjustment(
                0,
                sum.month(),
                firmOf(sum),
                sum.participant(),
                sum.instrument(),
                sum.amount(),
                sum.reason(),
                clock.instant()));
    }

    /** Issues a correcting statement with every adjustment so far, under the details and VAT of the one before. */
    public void correct(Actor actor, YearMonth month, String firm) {
        StatementSummary latest = latest(month, firm);
        correct(actor, latest, latest.stated());
    }

    String correct(Actor actor, StatementSummary latest, Billing billing) {
        StatementSummary summary =
                latest.corrected(clock.instant(), summaries.adjustments(latest.month(), latest.firm()), billing);
        statements.add(summary);
        audit.record(
                actor,
                latest.firm(),
                Message.of(
                        "dispute.audit-corrected",
                        summary.finalNumber(),
                        summary.corrects().get(0).number(),
                        new Argument.Roubles(summary.payable())));
        return summary.finalNumber();
    }

    StatementSummary latest(YearMonth month, String firm) {
        return statements.of(month, firm).stream()
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> new Refusal(Message.of("dispute.no-statement")));
    }

    MonthView view(YearMonth month) {
        return months.today(month);
    }

    /** Within the write, for the month may have closed since the correction was priced. */
    void requireSameStage(MonthView priced) {
        if (view(priced.month()).closed().isPresent() != priced.closed().isPresent()) {
            throw new Refusal(Message.of("adjustment.closed-meanwhile"));
        }
    }

    void requireOpen(YearMonth month) {
        if (view(month).closed().isPresent()) {
            throw new Refusal(Message.of("adjustment.too-late-to-void"));
        }
    }

    Message who(String firm, String participant) {
        return Message.of("adjustment.who", summaries.firmName(firm), participant);
    }

    String firmOf(Sum sum) {
        return view(sum.month())
                .exchange()
                .participant(sum.participant())
                .orElseThrow(NotFound::new)
                .firm();
    }
}
