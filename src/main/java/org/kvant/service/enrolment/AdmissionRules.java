package org.kvant.service.enrolment;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kvant.market.TradingCalendar;
import org.kvant.program.Admission;
import org.kvant.program.Enrolments;
import org.kvant.program.Participant;
import org.kvant.program.Programs;
import org.kvant.service.Actor;
import org.kvant.service.FieldRefusal;
import org.kvant.service.access.Firms;
import org.kvant.service.exchange.Exchanges;
import org.kvant.store.enrolment.Enrolment;
import org.kvant.store.enrolment.Grounds;
import org.kvant.text.Argument;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** What the portal asks of an enrolment, on top of the rules that a workspace's participants meet too. */
final class AdmissionRules {
    private static final Pattern SAFE_ID = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._-]{0,99}");

    private final Firms firms;
    private final Programs programs;
    private final Map<YearMonth, List<LocalDate>> closedDates = new TreeMap<>();

    /** For one transaction. */
    AdmissionRules(Firms firms, Exchanges exchanges) {
        this.firms = firms;
        Exchanges.State state = exchanges.state();
        programs = state.exchange().programs();
        TradingCalendar calendar = state.exchange().market().calendar();
        state.closed().forEach(closed -> closedDates.put(closed.month(), calendar.datesOf(closed.month())));
    }

    static void requireFreeId(String id, List<Enrolment> existing) {
        if (!SAFE_ID.matcher(id).matches()) {
            throw new FieldRefusal("id", Message.of("enrolment.bad-id", id));
        }
        if (isTaken(id, existing)) {
            throw new FieldRefusal("id", Message.of("enrolment.id-taken", id));
        }
    }

    static String freeId(Participant participant, List<Enrolment> existing) {
        String stem = participant.firm() + "-" + participant.program();
        String id = stem;
        for (int number = 2; isTaken(id, existing); number++) {
            id = stem + "-" + number;
        }
        return id;
    }

    /** Says nothing about any participant that is not among {@code others}. */
    void requireFit(Participant participant, List<Enrolment> others) {
        List<String> owned = firms.accounts(Actor.SYSTEM, participant.firm());
        if (participant.accounts().isEmpty()) {
            throw new FieldRefusal("accounts", Message.of("enrolment.no-account"));
        }
        for (String account : participant.accounts()) {
            if (!owned.contains(account)) {
                throw new FieldRefusal("accounts", Message.of("enrolment.not-own-account", account));
            }
        }
        if (participant.to() != null && participant.to().isBefore(participant.from())) {
            throw new FieldRefusal("to", Message.of("enrolment.ends-early", participant.from()));
        }
        Enrolments.fault(
                        participant, others.stream().map(Enrolment::participant).toList(), programs)
                .ifPresent(fault -> {
                    throw new Refusal(Message.of("enrolment.breaks-rule", fault));
                });
    }

    void requireGrounds(Enrolment enrolment) {
        Admission admission = admission(enrolment.participant());
        Grounds grounds = enrolment.grounds();
        BigDecimal least = admission.minDailyTurnover();
        if (grounds.turnover() != null && grounds.turnover().signum() < 0) {
            throw new FieldRefusal("turnover", Message.of("enrolment.negative-turnover"));
        }
        if (least == null) {
            return;
        }
        if (grounds.exempt() && grounds.reaches(least)) {
            throw new FieldRefusal("turnover", Message.of("enrolment.needs-no-place"));
        }
        if (!grounds.exempt() && !grounds.reaches(least)) {
            throw new FieldRefusal(
                    "turnover", Message.of("enrolment.low-turnover", new Argument.Roubles(least), admission.clause()));
        }
    }

    /** The number of holders rises only on a holder's first date, so no other date needs counting. */
    void requirePlace(Enrolment enrolment, List<Enrolment> others) {
        Participant participant = enrolment.participant();
        Admission admission = admission(participant);
        if (!enrolment.grounds().exempt() || admission.minDailyTurnover() == null) {
            return;
        }
        List<Participant> holders = others.stream()
                .filter(other -> other.grounds().exempt())
                .map(Enrolment::participant)
                .filter(other -> other.program().equals(participant.program()))
                .toList();
        Stream.concat(Stream.of(participant), holders.stream())
                .map(Participant::from)
                .filter(participant::enrolledOn)
                .sorted()
                .forEach(date -> {
                    List<String> held = holders.stream()
                            .filter(holder -> holder.enrolledOn(date))
                            .map(Participant::id)
                            .toList();
                    if (held.size() >= admission.exemptPlaces()) {
                        throw new FieldRefusal(
                                "turnover",
                                Message.of(
                                        "enrolment.no-place", date, admission.exemptPlaces(), String.join(", ", held)));
                    }
                });
    }

    /** A null stands for no enrolment: before it is made, or after it is deleted. */
    void requireClosedMonthsKept(@Nullable Participant before, @Nullable Participant after) {
        closedDates.forEach((month, dates) -> dates.forEach(date -> {
            Optional<Participant> was = Optional.ofNullable(before).filter(old -> old.enrolledOn(date));
            Optional<Participant> is = Optional.ofNullable(after).filter(changed -> changed.enrolledOn(date));
            if (was.isPresent() != is.isPresent()) {
                throw new Refusal(Message.of("enrolment.closed-dates", date, month));
            }
            if (was.isPresent() && !sameScope(was.get(), is.orElseThrow())) {
                throw new Refusal(Message.of("enrolment.closed-terms", month));
            }
        }));
    }

    private static boolean sameScope(Participant one, Participant other) {
        return Set.copyOf(one.accounts()).equals(Set.copyOf(other.accounts()))
                && Set.copyOf(one.instruments()).equals(Set.copyOf(other.instruments()))
                && Set.copyOf(one.quanta()).equals(Set.copyOf(other.quanta()));
    }

    /** An unknown program is for {@link #requireFit} to refuse. */
    private Admission admission(Participant participant) {
        return programs.versions(participant.program()).isEmpty()
                ? Admission.OPEN
                : programs.nearest(participant.program(), participant.from()).admission();
    }

    private static boolean isTaken(String id, List<Enrolment> existing) {
        return existing.stream().anyMatch(other -> other.participant().id().equalsIgnoreCase(id));
    }
}
