package org.kvant.service.desk;

import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.kvant.market.MoscowTime;
import org.kvant.reward.ParticipantMonth;
import org.kvant.service.Actor;
import org.kvant.service.NotFound;
import org.kvant.service.access.Firms;
import org.kvant.service.exchange.Exchanges;
import org.kvant.service.result.MonthView;
import org.kvant.service.result.Months;
import org.kvant.store.access.Firm;
import org.kvant.store.result.DayStore;

/** The one way to a desk, and so the one place where permission to see it is checked. */
public final class Desks {
    static final int FIRMS_KEPT = 1_000;

    private final Firms firms;
    private final Months months;
    private final Exchanges exchanges;
    private final DayStore days;
    private final Clock clock;
    private final MonthCache<String, Own> owns = new MonthCache<>(FIRMS_KEPT);

    private record Own(
            List<ParticipantMonth> months,
            List<ParticipantLabel> participants,
            List<Caveat> caveats,
            boolean differs) {}

    public Desks(Firms firms, Months months, Exchanges exchanges, DayStore days, Clock clock) {
        this.firms = firms;
        this.months = months;
        this.exchanges = exchanges;
        this.days = days;
        this.clock = clock;
    }

    /** For an admin who has named none. */
    public List<Firm> firms(Actor actor) {
        actor.requireAdmin();
        return firms.list(actor);
    }

    public Desk open(Actor actor, DeskQuery query) {
        String participant = query.participant();
        String owner = participant == null ? null : ownerOf(participant, query);
        Firm firm = firms.get(actor, actor.actingFor(query.firm() == null ? owner : query.firm()));
        if (owner != null && !owner.equals(firm.id())) {
            throw new NotFound();
        }
        MonthView view = months.today(monthOf(query).orElseGet(() -> defaultMonth(firm.id())));
        LocalDate today = Objects.requireNonNullElseGet(view.result().horizon().asOf(), () -> MoscowTime.today(clock));
        Own own = owns.get(view, firm.id(), () -> own(view, firm.id(), today));
        DeskHeader header = new DeskHeader(
                firm,
                view.month(),
                stage(view),
                today,
                view.measuredAt(firm.id()).orElse(null),
                own.participants(),
                own.caveats(),
                own.differs(),
                !view.exchange()
                        .market()
                        .calendar()
                        .provisionalSessions(view.month())
                        .isEmpty());
        // A participant of the firm may have no obligation in the month that the reader has just turned to.
        ParticipantMonth chosen = own.months().stream()
                .filter(month -> month.id().equals(participant))
                .findFirst()
                .or(() -> query.date() != null && participant != null
                        ? Optional.empty()
                        : own.months().stream()
                                .max(Comparator.comparingInt(
                                        month -> month.instruments().size())))
                .orElse(null);
        return new Desk(view, header, own.months(), chosen);
    }

    private String ownerOf(String participant, DeskQuery query) {
        return monthOf(query)
                .flatMap(month -> exchanges.of(month).participant(participant))
                .or(() -> exchanges.current().participant(participant))
                .orElseThrow(NotFound::new)
                .firm();
    }

    private Optional<YearMonth> monthOf(DeskQuery query) {
        return Optional.ofNullable(query.date()).map(this::monthOf).or(() -> Optional.ofNullable(query.month()));
    }

    private YearMonth monthOf(LocalDate date) {
        return exchanges.on(date).market().calendar().monthOf(date);
    }

    /** The current month, or the latest with a report if the current has none. */
    private YearMonth defaultMonth(String firm) {
        YearMonth current = YearMonth.from(MoscowTime.today(clock));
        YearMonth latest = days.lastDate(firm).map(this::monthOf).orElse(current);
        return latest.isAfter(current) && !months.today(current).days(firm).isEmpty() ? current : latest;
    }

    private static Own own(MonthView view, String firm, LocalDate today) {
        List<ParticipantMonth> own = view.result().participantsOf(firm);
        return new Own(
                own,
                own.stream().map(month -> ParticipantLabel.of(month, own)).toList(),
                Caveat.of(own, today),
                view.days(firm).stream().anyMatch(day -> day.own() != null));
    }

    private static DeskHeader.Stage stage(MonthView view) {
        if (view.closed().isPresent()) {
            return DeskHeader.Stage.CLOSED;
        }
        return view.result().horizon().isOver() ? DeskHeader.Stage.OVER : DeskHeader.Stage.RUNNING;
    }
}
