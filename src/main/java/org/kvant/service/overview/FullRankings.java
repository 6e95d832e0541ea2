package org.kvant.service.overview;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kvant.program.Instrument;
import org.kvant.program.Payment;
import org.kvant.reward.InstrumentMonth;
import org.kvant.reward.LeagueTable;
import org.kvant.reward.MonthResult;
import org.kvant.reward.ParticipantMonth;
import org.kvant.reward.PresencePlace;
import org.kvant.reward.Rating;
import org.kvant.service.Actor;
import org.kvant.service.access.Firms;
import org.kvant.service.result.MonthView;
import org.kvant.service.result.Months;
import org.kvant.store.access.Firm;
import org.kvant.text.Bilingual;

/** A program's rankings with every firm named, which only the exchange may see. */
public record FullRankings(Firms firms, Months months) {
    /**
     * One program's rankings.
     *
     * @param programs those with a participant in the month, by id
     * @param provisional until the month is closed
     */
    public record Rankings(
            Map<String, Bilingual> programs,
            String program,
            List<String> instruments,
            boolean provisional,
            List<Line> lines) {}

    /** A place in a league that carries prizes, or else by mean presence. */
    public record Line(
            String instrument,
            @Nullable Integer place,
            Firm firm,
            String participant,
            @Nullable InLeague league,
            @Nullable BigDecimal meanPresence) {}

    public record InLeague(
            Bilingual name, Rating rating, long passiveVolume, BigDecimal prize, boolean rendered, boolean reported) {}

    /** With no program named, one that has prizes. With no instrument, all. */
    public Rankings of(Actor actor, YearMonth month, String askedProgram, String askedInstrument) {
        actor.requireAdmin();
        MonthView view = months.today(month);
        MonthResult result = view.result();
        Map<String, Bilingual> names = new TreeMap<>();
        result.participants()
                .forEach(each ->
                        names.put(each.participant().program(), each.program().name()));
        String program = names.containsKey(askedProgram)
                ? askedProgram
                : result.participants().stream()
                        .min(Comparator.comparing(each ->
                                each.program().payments(Payment.Prize.class).isEmpty()))
                        .map(each -> each.participant().program())
                        .orElse("");
        List<ParticipantMonth> field = result.participants().stream()
                .filter(each -> each.participant().program().equals(program))
                .toList();
        List<String> instruments = field.stream()
                .flatMap(each -> each.payees().stream())
                .map(InstrumentMonth::code)
                .distinct()
                .sorted()
                .toList();
        Map<String, Firm> byId = firms.list(actor).stream().collect(Collectors.toMap(Firm::id, firm -> firm));
        Function<String, Firm> firmOf = field.stream()
                .collect(Collectors.toMap(
                        ParticipantMonth::id,
                        each -> byId.get(each.participant().firm())))::get;
        List<Line> lines = new ArrayList<>();
        for (String instrument : instruments.contains(askedInstrument) ? List.of(askedInstrument) : instruments) {
            List<LeagueTable> leagues = result.leagues(program, instrument);
            leagues.forEach(table ->
                    table.entries().forEach(entry -> lines.add(line(table, entry, firmOf.apply(entry.participant())))));
            if (leagues.isEmpty() && !instrument.equals(Instrument.WHOLE)) {
                PresencePlace.of(result, program, instrument)
                        .forEach(place -> lines.add(new Line(
                                instrument,
                                place.place(),
                                firmOf.apply(place.participant()),
                                place.participant(),
                                null,
                                place.meanPresence())));
            }
        }
        return new Rankings(names, program, instruments, view.closed().isEmpty(), lines);
    }

    private static Line line(LeagueTable table, LeagueTable.Entry entry, Firm firm) {
        InLeague league = new InLeague(
                table.league().name(),
                entry.rating(),
                entry.passiveVolume(),
                table.prize(entry),
                entry.rendered(),
                entry.reported());
        return new Line(table.instrument(), entry.place(), firm, entry.participant(), league, null);
    }
}
