package org.kvant.web.desk;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kvant.market.MoscowTime;
import org.kvant.obligation.Obligation;
import org.kvant.replay.Trace;
import org.kvant.web.Page;

/** One obligation through its quantum. Across runs the second of the day. */
record TraceCharts(Page page, Obligation obligation, Trace trace) {
    private static final int MOST_TIMES = 5;

    // A spike far past the threshold would flatten all that happens near it.
    private static final int MOST_THRESHOLDS = 4;

    Chart spread() {
        double limit = highest(Trace.Slice::limit);
        double widest = highest(Trace.Slice::widestSpread);
        Plot plot = plot(Math.min(Math.max(limit, widest), MOST_THRESHOLDS * limit));
        if (!steps(Trace.Slice::widestSpread).equals(steps(Trace.Slice::meanSpread))) {
            plot.line("faint", page.t("desk.widest-spread"), steps(Trace.Slice::widestSpread));
        }
        plot.line("limit", page.t("desk.limit"), steps(Trace.Slice::limit));
        plot.line("own", page.t("desk.own-spread"), steps(Trace.Slice::meanSpread));
        return plot.chart(
                page.t("desk.spread-chart", obligation.hours(), new DeskFormats(page.language()).limit(obligation)));
    }

    Chart size() {
        long minimum = obligation.known().orElseThrow().minSize();
        double largest = highest(slice -> Math.max(minimum, Math.max(slice.bidSize(), slice.askSize())));
        double smallest = highest(slice -> Math.min(slice.bidSize(), slice.askSize()));
        Plot plot = plot(Math.min(largest, MOST_THRESHOLDS * Math.max((double) minimum, smallest)));
        plot.line("limit", page.t("desk.min-size"), steps(slice -> minimum));
        plot.line("own", page.t("desk.bid-size"), steps(Trace.Slice::bidSize));
        plot.line("second", page.t("desk.ask-size"), steps(Trace.Slice::askSize));
        return plot.chart(page.t("desk.size-chart", obligation.hours(), minimum));
    }

    private Plot plot(double highest) {
        int start = obligation.hours().start().toSecondOfDay();
        int end = obligation.hours().end().toSecondOfDay();
        Plot plot = Plot.fromZero(start, end, highest * 1.05, page.formats()::number);
        int step = IntStream.of(1, 5, 10, 15, 30, 60, 120, 180, 360)
                .map(minutes -> minutes * 60)
                .filter(seconds -> (end - start) / seconds < MOST_TIMES)
                .findFirst()
                .orElseThrow();
        for (int second = (start + step - 1) / step * step; second <= end; second += step) {
            plot.markAcross(second, LocalTime.ofSecondOfDay(second).toString());
        }
        plot.shade("lost", page.t("desk.time-lost"), spans(true));
        plot.shade("partly", page.t("desk.time-partly-lost"), spans(false));
        return plot;
    }

    private List<Plot.Span> spans(boolean mostlyLost) {
        return trace.slices().stream()
                .filter(slice -> slice.cause() != null
                        && mostlyLost == (2 * slice.presentNanos() < slice.endNanos() - slice.startNanos()))
                .map(slice -> new Plot.Span(second(slice.startNanos()), second(slice.endNanos())))
                .toList();
    }

    private List<Plot.Point> steps(Function<Trace.Slice, @Nullable Number> value) {
        List<Plot.Point> points = new ArrayList<>();
        for (Trace.Slice slice : trace.slices()) {
            Number number = value.apply(slice);
            double y = number == null ? Double.NaN : number.doubleValue();
            points.add(new Plot.Point(second(slice.startNanos()), y));
            points.add(new Plot.Point(second(slice.endNanos()), y));
        }
        return points;
    }

    private double highest(Function<Trace.Slice, @Nullable Number> value) {
        return steps(value).stream()
                .mapToDouble(Plot.Point::y)
                .filter(y -> !Double.isNaN(y))
                .max()
                .orElse(0);
    }

    private double second(long nanos) {
        return (double) (nanos - MoscowTime.startOf(obligation.date())) / MoscowTime.SECOND_NANOS;
    }
}
