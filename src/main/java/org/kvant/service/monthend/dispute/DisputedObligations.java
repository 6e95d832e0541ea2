package org.kvant.service.monthend.dispute;

import java.math.BigDecimal;
import java.time.Clock;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kvant.market.MoscowTime;
import org.kvant.obligation.Excuse;
import org.kvant.program.Participant;
import org.kvant.reward.Status;
import org.kvant.service.Actor;
import org.kvant.service.NotFound;
import org.kvant.service.desk.UnitCost;
import org.kvant.service.exchange.ExchangeChanges;
import org.kvant.service.exchange.Exchanges;
import org.kvant.service.monthend.adjustment.ExcusePricing;
import org.kvant.service.monthend.statement.Days;
import org.kvant.service.result.MonthView;
import org.kvant.service.result.Months;
import org.kvant.statement.Detail;
import org.kvant.statement.Result;
import org.kvant.store.monthend.Dispute;
import org.kvant.store.monthend.ExcuseStore;
import org.kvant.text.Bilingual;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** The obligation that a dispute is about: how it stands in the results, and excusing it. */
public record DisputedObligations(
        Exchanges exchanges,
        ExchangeChanges changes,
        Months months,
        ExcuseStore excuses,
        ExcusePricing pricing,
        Clock clock) {
    /** The obligation as the results show it now. The cost is the one on its own page, where it has one. */
    public record Facts(
            Excuse subject,
            YearMonth month,
            boolean closed,
            Bilingual program,
            Detail.Day day,
            @Nullable BigDecimal cost) {
        /** A report that has not come yet will be a miss if it never does. */
        boolean excusable() {
            return day.result().isMiss() || day.result() == Result.AWAITED;
        }
    }

    /** An obligation of the actor's firm, on a date that has come. */
    public Facts disputable(Actor actor, Excuse subject) {
        YearMonth month = exchanges
                .closedMonthOf(subject.date())
                .orElseGet(() -> exchanges.current().market().calendar().monthOf(subject.date()));
        if (exchanges.of(month).participantsOf(actor.ownFirm()).stream()
                .map(Participant::id)
                .noneMatch(subject.participant()::equals)) {
            throw new NotFound();
        }
        if (subject.date().isAfter(MoscowTime.today(clock))) {
            throw new Refusal(Message.of("dispute.still-to-come", subject.date()));
        }
        return facts(subject, month).orElseThrow(NotFound::new);
    }

    Optional<Facts> facts(Excuse subject, YearMonth month) {
        MonthView view = months.today(month);
        return view.result()
                .participant(subject.participant())
                .flatMap(participant -> participant.instrument(subject.instrument()).stream()
                        .flatMap(instrument -> instrument.units().stream())
                        .filter(unit -> unit.status() != Status.UPCOMING
                                && unit.excuseFor(participant.id()).equals(subject))
                        .findFirst()
                        .map(unit -> new Facts(
                                subject,
                                month,
                                view.closed().isPresent(),
                                participant.program().name(),
                                Days.of(unit),
                                UnitCost.of(
                                        view.result(),
                                        participant,
                                        participant
                                                .instrument(unit.instrument())
                                                .orElseThrow(),
                                        unit))));
    }

    boolean closed(Dispute dispute) {
        return exchanges.isClosed(dispute.month());
    }

    BigDecimal excuseWorth(Dispute dispute) {
        return pricing.changes(months.today(dispute.month()), List.of(dispute.subject()))
                .getOrDefault(dispute.subject().participant(), new BigDecimal("0.00"));
    }

    void revokeExcuse(Excuse subject) {
        changes.apply(() -> excuses.remove(subject));
    }

    void excuse(Excuse subject) {
        changes.apply(() -> excuses.add(subject));
    }
}
