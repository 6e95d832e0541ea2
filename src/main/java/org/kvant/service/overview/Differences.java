package org.kvant.service.overview;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.kvant.market.FixedPrice;
import org.kvant.market.MoscowTime;
import org.kvant.program.Participant;
import org.kvant.replay.DayMatches;
import org.kvant.replay.FirmDay;
import org.kvant.replay.TradeMatcher;
import org.kvant.reward.Horizon;
import org.kvant.reward.Outcome;
import org.kvant.reward.ParticipantMonth;
import org.kvant.service.Actor;
import org.kvant.service.access.Firms;
import org.kvant.service.result.MonthView;
import org.kvant.service.result.Months;
import org.kvant.store.access.Firm;
import org.kvant.store.result.MeasuredDay;

/** Lays a firm's reports beside the exchange's own, and the two sides of a trade beside each other. */
public record Differences(Firms firms, Months months) {

    /** With no firm named, all that the actor may see. */
    public Reconciliation of(Actor actor, YearMonth month, String named) {
        Map<String, Firm> visible = firms.list(actor).stream().collect(Collectors.toMap(Firm::id, firm -> firm));
        List<Firm> chosen = named.isEmpty() ? firms.list(actor) : List.of(firms.get(actor, named));
        Set<String> ids = chosen.stream().map(Firm::id).collect(Collectors.toSet());
        MonthView view = months.today(month);
        List<Reconciliation.Mismatch> mismatches = new ArrayList<>();
        List<LocalDate> cutShort = new ArrayList<>();
        // That a trade's number is in another's report is itself a secret, and a made-up trade would ask for it.
        for (DayMatches day : actor.isAdmin() ? view.matches() : List.<DayMatches>of()) {
            day.mismatches().stream()
                    .filter(found -> ids.contains(found.buy().firm())
                            || ids.contains(found.sell().firm()))
                    .forEach(found -> mismatches.add(mismatch(day.date(), found, visible)));
            if (day.mismatchCount() > day.mismatches().size()) {
                cutShort.add(day.date());
            }
        }
        return new Reconciliation(
                chosen.stream()
                        .map(firm -> compare(view, firm))
                        .filter(dates -> !dates.compared().isEmpty())
                        .sorted(Comparator.comparing(
                                dates -> dates.divergences().isEmpty()))
                        .toList(),
                mismatches,
                cutShort);
    }

    private static Reconciliation.FirmDates compare(MonthView view, Firm firm) {
        List<LocalDate> compared = new ArrayList<>();
        Map<LocalDate, FirmDay> own = new HashMap<>();
        Map<LocalDate, FirmDay> official = new HashMap<>();
        for (MeasuredDay measured : view.days(firm.id())) {
            FirmDay day = measured.day();
            if (measured.own() != null) {
                compared.add(day.date());
            }
            if (measured.own() != null && !measured.own().participants().equals(day.participants())) {
                own.put(day.date(), measured.own());
                official.put(day.date(), day);
            }
        }
        List<Reconciliation.Divergence> found = new ArrayList<>();
        for (Participant participant :
                own.isEmpty() ? List.<Participant>of() : view.exchange().participantsOf(firm.id())) {
            List<Outcome> ours = outcomes(view, participant, own);
            List<Outcome> theirs = outcomes(view, participant, official);
            for (int at = 0; at < ours.size(); at++) {
                Reconciliation.Figures one = Reconciliation.Figures.of(ours.get(at));
                Reconciliation.Figures other = Reconciliation.Figures.of(theirs.get(at));
                if (!one.equals(other)) {
                    found.add(new Reconciliation.Divergence(
                            firm, participant.id(), ours.get(at).obligation(), one, other));
                }
            }
        }
        found.sort(Comparator.comparing(divergence -> divergence.obligation().date()));
        return new Reconciliation.FirmDates(firm, compared, found);
    }

    /** The same obligations in the same order, whichever reports the dates were measured from. */
    private static List<Outcome> outcomes(MonthView view, Participant participant, Map<LocalDate, FirmDay> days) {
        return ParticipantMonth.of(view.exchange(), participant, view.month(), Horizon.OVER, days)
                .outcomes()
                .filter(outcome -> days.containsKey(outcome.obligation().date()))
                .toList();
    }

    private static Reconciliation.Mismatch mismatch(
            LocalDate date, DayMatches.Mismatch found, Map<String, Firm> visible) {
        List<Reconciliation.TradeSide> sides = new ArrayList<>();
        for (boolean buys : List.of(true, false)) {
            DayMatches.Half half = buys ? found.buy() : found.sell();
            Firm firm = visible.get(half.firm());
            if (firm != null) {
                sides.add(new Reconciliation.TradeSide(
                        firm,
                        buys,
                        MoscowTime.dateTime(half.timeNanos()).toLocalTime(),
                        FixedPrice.toDecimal(half.price()),
                        half.quantity(),
                        half.origin().place()));
            }
        }
        return new Reconciliation.Mismatch(
                date, found.contract(), found.tradeId(), differing(found.buy(), found.sell()), sides);
    }

    private static List<Reconciliation.Field> differing(DayMatches.Half buy, DayMatches.Half sell) {
        List<Reconciliation.Field> fields = new ArrayList<>();
        if (!TradeMatcher.sameTime(buy.timeNanos(), sell.timeNanos())) {
            fields.add(Reconciliation.Field.TIME);
        }
        if (buy.price() != sell.price()) {
            fields.add(Reconciliation.Field.PRICE);
        }
        if (buy.quantity() != sell.quantity()) {
            fields.add(Reconciliation.Field.QUANTITY);
        }
        return fields;
    }
}
