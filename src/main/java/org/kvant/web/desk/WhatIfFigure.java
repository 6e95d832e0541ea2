package org.kvant.web.desk;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kvant.export.Cell;
import org.kvant.program.Component;
import org.kvant.service.desk.OwnRanking;
import org.kvant.service.desk.WhatIf;
import org.kvant.text.Message;

/** One figure of a what-if, beside the actual one. */
public record WhatIfFigure(
        Message label,
        Kind kind,
        @Nullable BigDecimal actual,
        @Nullable BigDecimal changed) {
    public enum Kind {
        SHARE,
        COUNT,
        /** A count of which less is better: misses, or a place. */
        PENALTY,
        MONEY,
        ESTIMATE
    }

    static List<WhatIfFigure> of(WhatIf result, boolean running) {
        List<WhatIfFigure> rows = new ArrayList<>();
        rows.add(of(result, Message.of("desk.mean-presence"), Kind.SHARE, WhatIf.Side::meanPresence));
        rows.add(of(result, Message.of("desk.full-scores"), Kind.COUNT, side -> BigDecimal.valueOf(side.fullScores())));
        rows.add(of(result, Message.of("desk.misses"), Kind.PENALTY, side -> BigDecimal.valueOf(side.misses())));
        for (OwnRanking ranking : result.actual().rankings()) {
            rows.add(of(
                    result,
                    ranking.league() == null
                            ? Message.of("desk.place-by-presence")
                            : Message.of("desk.place-in", ranking.leagueName()),
                    Kind.PENALTY,
                    side -> in(side, ranking)
                            .map(OwnRanking::place)
                            .map(BigDecimal::new)
                            .orElse(null)));
            if (running && ranking.league() != null) {
                rows.add(of(
                        result,
                        Message.of("desk.prize-if-held", ranking.leagueName()),
                        Kind.ESTIMATE,
                        side -> in(side, ranking).map(OwnRanking::prize).orElse(null)));
            }
        }
        for (Component component : result.actual().lines().keySet()) {
            if (!running || component != Component.PRIZE) {
                rows.add(of(
                        result,
                        component.label(),
                        Kind.MONEY,
                        side -> side.lines().get(component)));
            }
        }
        rows.add(of(
                result,
                Message.of("desk.program-earned"),
                Kind.MONEY,
                side -> side.program().earned()));
        if (running) {
            rows.add(of(
                    result,
                    Message.of("desk.program-expected"),
                    Kind.ESTIMATE,
                    side -> side.program().expected()));
        }
        return rows;
    }

    public @Nullable BigDecimal difference() {
        return actual == null || changed == null ? null : changed.subtract(actual);
    }

    /** The class of the difference. */
    public String tone() {
        BigDecimal difference = difference();
        if (difference == null || difference.signum() == 0) {
            return "muted";
        }
        return (difference.signum() < 0) == (kind == Kind.PENALTY) ? "good" : "bad";
    }

    public String text(DeskFormats formats, @Nullable BigDecimal value) {
        return switch (kind) {
            case SHARE -> formats.presence(value);
            case COUNT, PENALTY -> formats.count(value);
            case MONEY -> formats.money(value);
            case ESTIMATE -> formats.estimate(value);
        };
    }

    public String differenceText(DeskFormats formats) {
        BigDecimal difference = difference();
        return (difference != null && difference.signum() > 0 ? "+" : "") + text(formats, difference);
    }

    Cell cell(@Nullable BigDecimal value) {
        return switch (kind) {
            case SHARE -> Cell.percent(value);
            case COUNT, PENALTY -> Cell.number(value);
            case MONEY, ESTIMATE -> Cell.money(value);
        };
    }

    private static WhatIfFigure of(
            WhatIf result, Message label, Kind kind, Function<WhatIf.Side, @Nullable BigDecimal> figure) {
        return new WhatIfFigure(label, kind, figure.apply(result.actual()), figure.apply(result.changed()));
    }

    private static Optional<OwnRanking> in(WhatIf.Side side, OwnRanking league) {
        return side.rankings().stream()
                .filter(ranking -> ranking.leagueId().equals(league.leagueId()))
                .findFirst();
    }
}
