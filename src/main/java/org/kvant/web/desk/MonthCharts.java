package org.kvant.web.desk;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.kvant.reward.projection.Forecast;
import org.kvant.service.desk.OwnRankings;
import org.kvant.service.desk.Projections;
import org.kvant.web.Page;

/** Charts whose axis is the month's dates. */
record MonthCharts(Page page) {
    private static final int PLACES_MARKED = 7;

    /** The latest forecast is carried on to the month's last date. */
    Chart course(List<Projections.Point> course, LocalDate last) {
        LocalDate first = course.get(0).date();
        Projections.Point latest = course.get(course.size() - 1);
        double highest = course.stream()
                .mapToDouble(point ->
                        point.reward().high().max(point.reward().earned()).doubleValue())
                .max()
                .orElseThrow();
        Plot plot = Plot.fromZero(x(first), x(last), highest, this::brief);
        plot.markDates(first, last, new DeskFormats(page.language()));
        List<Projections.Point> carried = new ArrayList<>(course);
        carried.add(new Projections.Point(last, latest.reward()));
        plot.band(
                "band",
                page.t("desk.range"),
                points(carried, Forecast.Range::low),
                points(carried, Forecast.Range::high));
        plot.line("own", page.t("desk.expected"), points(carried, Forecast.Range::expected));
        plot.dots("own", points(course, Forecast.Range::expected));
        plot.line("earned", page.t("desk.earned"), points(course, Forecast.Range::earned));
        if (latest.date().isBefore(last)) {
            plot.line(
                    "earned ahead",
                    page.t("desk.still-to-earn"),
                    List.of(
                            new Plot.Point(
                                    x(latest.date()), latest.reward().earned().doubleValue()),
                            new Plot.Point(x(last), latest.reward().expected().doubleValue())));
        }
        return plot.chart(page.t("desk.course-chart", first, latest.date()));
    }

    Chart places(List<OwnRankings.Dated> history) {
        LocalDate first = history.get(0).date();
        LocalDate last = history.get(history.size() - 1).date();
        int lowest = history.stream()
                .mapToInt(dated -> dated.ranking().field().placed())
                .max()
                .orElseThrow();
        Plot plot = new Plot(x(first), x(last), Math.max(2, lowest) + 0.3, 0.7);
        plot.markDates(first, last, new DeskFormats(page.language()));
        for (int place = 1; place <= lowest; place += (lowest - 1) / PLACES_MARKED + 1) {
            plot.markUp(place, Integer.toString(place));
        }
        List<Plot.Point> points = new ArrayList<>();
        for (OwnRankings.Dated dated : history) {
            Integer place = dated.ranking().place();
            points.add(new Plot.Point(x(dated.date()), place == null ? Double.NaN : place));
        }
        plot.line("own", "", points);
        plot.dots("own", points);
        return plot.chart(page.t("desk.places-chart", first, last));
    }

    private String brief(BigDecimal roubles) {
        if (roubles.doubleValue() >= 1e6) {
            return page.t("desk.millions", roubles.movePointLeft(6));
        }
        return roubles.doubleValue() >= 1e3
                ? page.t("desk.thousands", roubles.movePointLeft(3))
                : page.formats().number(roubles);
    }

    private static List<Plot.Point> points(List<Projections.Point> course, Function<Forecast.Range, BigDecimal> value) {
        return course.stream()
                .map(point -> new Plot.Point(
                        x(point.date()), value.apply(point.reward()).doubleValue()))
                .toList();
    }

    private static double x(LocalDate date) {
        return (double) date.toEpochDay();
    }
}
