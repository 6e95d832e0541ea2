package org.kvant.web.desk;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kvant.market.ContractKind;
import org.kvant.market.MoscowTime;
import org.kvant.obligation.Obligation;
import org.kvant.obligation.SpreadLimit;
import org.kvant.obligation.Terms;
import org.kvant.program.Instrument;
import org.kvant.program.Row;
import org.kvant.reward.QuorumMonth;
import org.kvant.reward.Score;
import org.kvant.reward.Unit;
import org.kvant.reward.projection.Forecast;
import org.kvant.service.desk.Mark;
import org.kvant.service.desk.OwnRanking;
import org.kvant.service.desk.ParticipantLabel;
import org.kvant.service.desk.UnitFigures;
import org.kvant.text.Formats;
import org.kvant.text.Language;
import org.kvant.text.Message;

/** The desk's figures in the reader's language. What is absent is a dash, never a zero. */
public final class DeskFormats {
    private static final String ABSENT = "—";
    private static final int DATES_LISTED = 8;
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);

    private final Language language;
    private final Formats formats;
    private final DateTimeFormatter day;
    private final Map<Mark, String> marks = new EnumMap<>(Mark.class);

    DeskFormats(Language language) {
        this.language = language;
        formats = Formats.of(language);
        day = DateTimeFormatter.ofPattern(language == Language.RU ? "dd.MM" : "d\u00a0MMM", Locale.US);
    }

    public String money(@Nullable BigDecimal roubles) {
        return roubles == null ? ABSENT : formats.money(roubles);
    }

    public String estimate(@Nullable BigDecimal roubles) {
        return roubles == null ? ABSENT : formats.wholeRoubles(roubles);
    }

    public String range(Forecast.Range range) {
        return formats.number(range.low(), 0) + " – " + formats.wholeRoubles(range.high());
    }

    /** A threshold, with no needless decimals. */
    public String share(@Nullable BigDecimal share) {
        return share == null ? ABSENT : formats.percent(share, 2);
    }

    public String shares(List<BigDecimal> shares) {
        return shares.stream().map(this::share).collect(Collectors.joining(" / "));
    }

    /** Cut to two decimals, so that a presence just short of a threshold does not read as reaching it. */
    public String presence(@Nullable BigDecimal share) {
        return share == null ? ABSENT : formats.number(share.movePointRight(2).setScale(2, RoundingMode.DOWN), 2) + "%";
    }

    public String metShare(int met, int known) {
        return known == 0 ? ABSENT : formats.percent(BigDecimal.valueOf((double) met / known), 1);
    }

    /** An estimate claims no certainty. */
    public String chance(double chance) {
        long percent = Math.round(chance * 100);
        if (percent == 0) {
            return "< 1%";
        }
        return percent == 100 ? "> 99%" : percent + "%";
    }

    public String number(@Nullable BigDecimal number, int decimals) {
        return number == null ? ABSENT : formats.number(number, decimals);
    }

    public String count(@Nullable Number count) {
        return count == null ? ABSENT : formats.number(count.longValue());
    }

    public String score(Unit unit) {
        Score score = unit.score();
        return score == null ? ABSENT : formats.number(score.value().setScale(4, RoundingMode.DOWN));
    }

    public String place(OwnRanking ranking) {
        Integer place = ranking.place();
        return place == null
                ? ABSENT
                : say("desk.n-of-m", place, ranking.field().placed());
    }

    /** A rating or a distance between two, or the same of mean presences. */
    public String points(OwnRanking ranking, @Nullable BigDecimal points) {
        return ranking.league() == null ? presence(points) : number(points, 6);
    }

    public String limit(Obligation obligation) {
        SpreadLimit limit = obligation.known().map(Terms.Known::limit).orElse(null);
        if (limit instanceof SpreadLimit.InPrice inPrice) {
            SpreadLimit.Change change = inPrice.change();
            return formats.number(limit.initial()) + (change == null ? "" : " → " + formats.number(change.limit()));
        }
        return limit == null ? ABSENT : formats.number(limit.initial()) + "%";
    }

    public String size(Obligation obligation) {
        return obligation
                .known()
                .map(Terms.Known::minSize)
                .map(size ->
                        obligation.row().sizeInRoubles() ? formats.wholeRoubles(BigDecimal.valueOf(size)) : count(size))
                .orElseGet(() -> count(null));
    }

    public String strike(Row.Strike strike) {
        String offset = strike.offset().signum() == 0
                ? ""
                : (strike.offset().signum() > 0 ? " + " : " − ")
                        + formats.number(strike.offset().abs());
        return say(strike.kind() == ContractKind.CALL ? "desk.call" : "desk.put", offset);
    }

    public String duration(long nanos) {
        Duration time = Duration.ofNanos(nanos);
        if (time.toHours() > 0) {
            return say("desk.hours", time.toHours(), time.toMinutesPart(), time.toSecondsPart());
        }
        return time.toMinutes() > 0
                ? say("desk.minutes", time.toMinutes(), time.toSecondsPart())
                : say("desk.seconds", MoscowTime.seconds(nanos).setScale(3, RoundingMode.UP));
    }

    public String time(long nanos) {
        return TIME.format(MoscowTime.dateTime(nanos));
    }

    public String day(LocalDate date) {
        return day.format(date);
    }

    public String weekday(LocalDate date) {
        return date.getDayOfWeek().getDisplayName(TextStyle.SHORT, language.locale());
    }

    public String days(List<LocalDate> dates) {
        String listed = dates.stream().limit(DATES_LISTED).map(this::day).collect(Collectors.joining(", "));
        return dates.size() <= DATES_LISTED ? listed : say("desk.and-more", listed, dates.size() - DATES_LISTED);
    }

    public String participants(List<ParticipantLabel> participants) {
        return participants.stream()
                .map(participantLabel -> participantLabel.name().in(language))
                .collect(Collectors.joining("; "));
    }

    public String mark(Mark mark) {
        return marks.computeIfAbsent(mark, absent -> mark.label().in(language));
    }

    public String cause(Unit unit) {
        return UnitFigures.mainCause(unit)
                .map(cause -> cause.label().in(language))
                .orElse("");
    }

    /** "27 of 43 shares, 22 needed". */
    public String quorum(QuorumMonth.Day date, Instrument.Kind kind) {
        return say(
                kind == Instrument.Kind.SHARE ? "desk.day-shares" : "desk.day-instruments",
                date.instrumentsMet().size(),
                date.total(),
                date.needed());
    }

    private String say(String key, Object... arguments) {
        return Message.of(key, arguments).in(language);
    }
}
