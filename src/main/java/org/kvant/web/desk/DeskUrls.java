package org.kvant.web.desk;

import java.time.YearMonth;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kvant.program.Component;
import org.kvant.reward.Explanation;
import org.kvant.reward.Unit;
import org.kvant.service.desk.Concern;
import org.kvant.service.desk.HeatMap;
import org.kvant.service.desk.OwnRanking;
import org.kvant.web.Urls;

/**
 * Addresses within one desk.
 *
 * @param firm given for an admin alone
 * @param participant empty if the firm has none in the month
 */
public record DeskUrls(@Nullable String firm, YearMonth month, String participant) {
    public DeskUrls of(String other) {
        return new DeskUrls(firm, month, other);
    }

    public DeskUrls in(YearMonth other) {
        return new DeskUrls(firm, other, participant);
    }

    public String to(Tab tab) {
        return to(tab.path());
    }

    public String to(String path) {
        return ofFirm(path) + (participant.isEmpty() ? "" : "&participant=" + Urls.encode(participant));
    }

    public String ofFirm(String path) {
        return path + "?month=" + month + (firm == null ? "" : "&firm=" + Urls.encode(firm));
    }

    public String to(Tab tab, @Nullable String instrument) {
        return instrument == null ? to(tab) : to(tab) + "&instrument=" + Urls.encode(instrument);
    }

    public String to(OwnRanking ranking) {
        return Urls.with(
                of(ranking.participant()).to(Tab.RANKING, ranking.instrument().code()), "league", ranking.leagueId());
    }

    public String to(Concern concern) {
        DeskUrls own = of(concern.participant());
        String instrument = concern.instrument();
        return instrument != null && concern.kind() == Concern.Kind.SHORT_OF_VOLUME
                ? own.line(instrument, Component.FIXED)
                : own.to(Tab.COMPLIANCE, instrument);
    }

    public String line(String instrument, Component component) {
        return to("/reward/line") + "&instrument=" + Urls.encode(instrument) + "&component=" + component.code();
    }

    public String unit(Unit unit) {
        return "/obligation" + query(unit.instrument(), subject(unit));
    }

    public String unit(String instrument, Explanation.Subject subject) {
        return "/obligation" + query(instrument, subject);
    }

    /** Still lacks the date, and the expiry unless that is the first: a heat map adds them to each of its spots. */
    public String units(String instrument, int quantum) {
        return "/obligation" + query(instrument, quantum);
    }

    /** What a spot's address needs besides its date. */
    public static String rest(HeatMap.Spot spot) {
        return (spot.expiry() == 1 ? "" : "&expiry=" + spot.expiry())
                + (spot.rung() == 0 ? "" : "&rung=" + spot.rung());
    }

    public String dispute(Unit unit) {
        return "/disputes/new" + query(unit.instrument(), subject(unit));
    }

    private static Explanation.Subject subject(Unit unit) {
        return new Explanation.Subject(unit.date(), unit.quantum(), unit.expiry());
    }

    private String query(String instrument, Explanation.Subject subject) {
        return query(Objects.requireNonNullElse(subject.instrument(), instrument), subject.quantum()) + "&date="
                + subject.date() + "&expiry=" + subject.expiry();
    }

    private String query(String instrument, int quantum) {
        return "?participant=" + Urls.encode(participant) + "&instrument=" + Urls.encode(instrument) + "&quantum="
                + quantum;
    }
}
