package org.kvant.reward;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.kvant.obligation.Exchange;
import org.kvant.program.Component;
import org.kvant.replay.DayMatches;
import org.kvant.replay.FirmDay;
import org.kvant.text.Message;

/** A month for all participants. Places and pools are worked out when first asked for. Thread-safe. */
public final class MonthResult {
    private record Contest(String program, String instrument) {}

    private final YearMonth month;
    private final Horizon horizon;
    private final List<ParticipantMonth> participants;
    private final MatchedVolumes matched;
    private final Map<Contest, List<LeagueTable>> leagues = new ConcurrentHashMap<>();
    private final Map<Contest, List<FundTable>> funds = new ConcurrentHashMap<>();
    private final Map<String, Pools> pools = new ConcurrentHashMap<>();

    public MonthResult(YearMonth month, Horizon horizon, List<ParticipantMonth> participants, MatchedVolumes matched) {
        this.month = month;
        this.horizon = horizon;
        this.participants = participants.stream()
                .filter(participant -> !participant.instruments().isEmpty())
                .toList();
        this.matched = matched;
    }

    public static MonthResult of(
            Exchange exchange,
            YearMonth month,
            Horizon horizon,
            Collection<FirmDay> days,
            Collection<DayMatches> matches) {
        Map<String, Map<LocalDate, FirmDay>> byFirm = new HashMap<>();
        days.forEach(day ->
                byFirm.computeIfAbsent(day.firm(), firm -> new HashMap<>()).put(day.date(), day));
        List<ParticipantMonth> participants = exchange.participants().stream()
                .map(participant -> ParticipantMonth.of(
                        exchange, participant, month, horizon, byFirm.getOrDefault(participant.firm(), Map.of())))
                .toList();
        return new MonthResult(month, horizon, participants, new MatchedVolumes(matches));
    }

    public YearMonth month() {
        return month;
    }

    public Horizon horizon() {
        return horizon;
    }

    /** Those with an obligation in the month, by id. */
    public List<ParticipantMonth> participants() {
        return participants;
    }

    public List<ParticipantMonth> participantsOf(String firm) {
        return participants.stream()
                .filter(month -> month.participant().firm().equals(firm))
                .toList();
    }

    public Optional<ParticipantMonth> participant(String id) {
        return participants.stream().filter(month -> month.id().equals(id)).findFirst();
    }

    /** The same month with one participant's part exchanged, for a what-if. */
    public MonthResult with(ParticipantMonth changed) {
        return new MonthResult(
                month,
                horizon,
                participants.stream()
                        .map(each -> each.id().equals(changed.id()) ? changed : each)
                        .toList(),
                matched);
    }

    /** One program's part of this result as it would have looked on an earlier date, given today's reports. */
    public MonthResult asOf(LocalDate date, String program) {
        Horizon earlier = new Horizon(date);
        return new MonthResult(
                month,
                earlier,
                inProgram(program).map(each -> each.asOf(earlier)).toList(),
                matched);
    }

    /** Everyone's month in one instrument. */
    public List<Earnings> field(String program, String instrument) {
        return inProgram(program)
                .flatMap(month -> month.instrument(instrument).map(found -> new Earnings(month, found)).stream())
                .toList();
    }

    /** Empty if the instrument carries no prize. */
    public List<LeagueTable> leagues(String program, String instrument) {
        return leagues.computeIfAbsent(
                new Contest(program, instrument), contest -> Leagues.of(field(program, instrument), matched));
    }

    public List<LeagueTable> leagues() {
        return participants.stream()
                .flatMap(month -> month.payees().stream()
                        .map(of -> new Contest(month.participant().program(), of.code())))
                .distinct()
                .flatMap(contest -> leagues(contest.program(), contest.instrument()).stream())
                .toList();
    }

    public List<FundTable> funds(String program, String instrument) {
        return funds.computeIfAbsent(
                new Contest(program, instrument), contest -> FundTable.of(field(program, instrument), matched));
    }

    /** What a participant's places and shares of funds pay as they stand: all, or those that can still change. */
    public BigDecimal prizesHeld(ParticipantMonth participant, String instrument, boolean provisionalOnly) {
        String program = participant.participant().program();
        return Exact.kopecks(Exact.sum(
                        leagues(program, instrument),
                        table -> table.entry(participant.id())
                                .filter(entry -> !provisionalOnly || table.provisional())
                                .map(table::prize)
                                .orElse(BigDecimal.ZERO))
                .add(Exact.sum(
                        funds(program, instrument),
                        fund -> !provisionalOnly || fund.provisional()
                                ? fund.share(participant.id())
                                : BigDecimal.ZERO)));
    }

    /** A sentence for each program and date whose open interest a rating needs and lacks. They leave prizes unpaid. */
    public List<Message> missingOpenInterest() {
        if (participants.stream()
                .allMatch(each -> each.background().tradingDays().isEmpty())) {
            return List.of();
        }
        return leagues().stream()
                .flatMap(table -> table.withoutOpenInterest().stream()
                        .map(date -> Message.of("reward.no-open-interest", table.program(), date)))
                .distinct()
                .toList();
    }

    public boolean lacksOpenInterest(ParticipantMonth participant) {
        return !participant.background().tradingDays().isEmpty()
                && participant.payees().stream().anyMatch(payee -> lacksOpenInterest(participant, payee));
    }

    private boolean lacksOpenInterest(ParticipantMonth participant, InstrumentMonth payee) {
        return leagues(participant.participant().program(), payee.code()).stream()
                .anyMatch(table -> !table.withoutOpenInterest().isEmpty()
                        && table.entry(participant.id()).isPresent());
    }

    public Pools pools(String program) {
        return pools.computeIfAbsent(program, id -> new Pools(inProgram(id).toList()));
    }

    /** Worked out anew at each call, for the explanations are large. */
    public List<RewardLine> lines(ParticipantMonth participant) {
        return participant.payees().stream()
                .flatMap(instrument -> lines(participant, instrument).stream())
                .toList();
    }

    /** All the lines that an instrument's month, real or supposed, goes into: its own, and the whole program's. */
    public List<RewardLine> linesReached(ParticipantMonth participant, InstrumentMonth instrument) {
        ParticipantMonth month = participant.with(instrument);
        return Stream.concat(Stream.of(instrument), month.whole().filter(whole -> !instrument.isWhole()).stream())
                .flatMap(payee -> lines(month, payee).stream())
                .toList();
    }

    public List<RewardLine> lines(ParticipantMonth participant, InstrumentMonth instrument) {
        String program = participant.participant().program();
        Earnings earnings = new Earnings(participant, instrument);
        List<RewardLine> lines = new ArrayList<>();
        for (Component component : Component.values()) {
            List<Explanation> parts = switch (component) {
                case FIXED ->
                    Stream.of(
                                    FixedSums.of(earnings),
                                    FlatSums.of(earnings),
                                    pools(program).of(earnings))
                            .flatMap(List::stream)
                            .toList();
                case PRIZE ->
                    Stream.concat(
                                    Prizes.of(participant.id(), leagues(program, instrument.code())).stream(),
                                    funds(program, instrument.code()).stream()
                                            .flatMap(fund -> fund.explain(participant.id()).stream()))
                            .toList();
                case REBATE -> Rebates.of(earnings);
            };
            if (!parts.isEmpty()) {
                lines.add(line(earnings, component, parts));
            }
        }
        return lines;
    }

    public BigDecimal total(ParticipantMonth participant) {
        return Exact.sum(lines(participant), RewardLine::amount).setScale(2);
    }

    private RewardLine line(Earnings earnings, Component component, List<Explanation> parts) {
        InstrumentMonth instrument = earnings.instrument();
        Explanation sum =
                parts.size() == 1 ? parts.get(0) : Explanation.sum(Message.of("reward.parts", parts.size()), parts);
        Explanation paid = earnings.month()
                .notRendered(instrument)
                .map(why -> Explanation.voided(Message.of("reward.not-rendered", why), sum))
                .orElse(sum);
        boolean unrated = component == Component.PRIZE && lacksOpenInterest(earnings.month(), instrument);
        return new RewardLine(
                earnings.month().id(),
                earnings.month().participant().program(),
                instrument.code(),
                component,
                Exact.kopecks(paid.worth()),
                !instrument.has(Status.NOT_MEASURABLE) && !unrated,
                paid);
    }

    private Stream<ParticipantMonth> inProgram(String program) {
        return participants.stream()
                .filter(month -> month.participant().program().equals(program));
    }
}
