package org.kvant.web.desk;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lays values out as a {@link Chart}. Values beyond the axes are drawn at their edge. */
final class Plot {
    private static final int BOX = 1000;
    private static final int MOST_TICKS = 5;

    private final double left;
    private final double right;
    private final double bottom;
    private final double top;
    private final List<Chart.Tick> across = new ArrayList<>();
    private final List<Chart.Tick> up = new ArrayList<>();
    private final List<Chart.Shape> shapes = new ArrayList<>();

    /** A y that is not a number breaks a line. */
    record Point(double x, double y) {}

    record Span(double from, double to) {}

    Plot(double left, double right, double bottom, double top) {
        this.left = left;
        this.right = right;
        this.bottom = bottom;
        this.top = top;
    }

    /** With round marks from zero up to one that is at least {@code highest}. */
    static Plot fromZero(double left, double right, double highest, Function<BigDecimal, String> label) {
        BigDecimal step = roundStep(highest > 0 ? highest / MOST_TICKS : 1);
        int steps = Math.max(1, (int) Math.ceil(highest / step.doubleValue()));
        Plot plot = new Plot(left, right, 0, steps * step.doubleValue());
        for (int index = 0; index <= steps; index++) {
            BigDecimal value = step.multiply(BigDecimal.valueOf(index));
            plot.markUp(value.doubleValue(), label.apply(value));
        }
        return plot;
    }

    /** The least of 1, 2 and 5 times a power of ten that is no smaller. */
    static BigDecimal roundStep(double least) {
        int power = (int) Math.floor(Math.log10(least));
        return IntStream.of(1, 2, 5, 10, 20)
                .mapToObj(digit -> BigDecimal.valueOf(digit).scaleByPowerOfTen(power))
                .filter(step -> step.doubleValue() >= least)
                .findFirst()
                .orElseThrow();
    }

    void markAcross(double x, String label) {
        across.add(new Chart.Tick(x(x) / 10.0 + "%", label));
    }

    /** Where x counts days from the epoch: at most five dates, which fit a phone. */
    void markDates(LocalDate first, LocalDate last, DeskFormats formats) {
        long step = ChronoUnit.DAYS.between(first, last) / 5 + 1;
        for (LocalDate date = first; !date.isAfter(last); date = date.plusDays(step)) {
            markAcross((double) date.toEpochDay(), formats.day(date));
        }
    }

    void markUp(double y, String label) {
        up.add(new Chart.Tick(y(y) / 10.0 + "%", label));
    }

    void line(String kind, String label, List<Point> points) {
        add(kind, label, path(points));
    }

    void dots(String kind, List<Point> points) {
        add(
                kind + " dots",
                "",
                points.stream()
                        .filter(point -> !Double.isNaN(point.y()))
                        .map(point -> "M" + at(point) + "h0")
                        .collect(Collectors.joining()));
    }

    void band(String kind, String label, List<Point> lows, List<Point> highs) {
        List<Point> outline = new ArrayList<>(highs);
        Collections.reverse(outline);
        outline.addAll(lows);
        add(kind, label, path(outline) + "Z");
    }

    /** Each span at full height. */
    void shade(String kind, String label, List<Span> spans) {
        add(
                kind,
                label,
                spans.stream()
                        .map(span ->
                                "M" + x(span.from()) + " 0H" + x(span.to()) + "V" + BOX + "H" + x(span.from()) + "Z")
                        .collect(Collectors.joining()));
    }

    Chart chart(String description) {
        return new Chart(description, List.copyOf(across), List.copyOf(up), List.copyOf(shapes));
    }

    private void add(String kind, String label, String path) {
        if (!path.isEmpty()) {
            shapes.add(new Chart.Shape(kind, label, path));
        }
    }

    private String path(List<Point> points) {
        StringBuilder path = new StringBuilder();
        String previous = "";
        for (Point point : points) {
            String place = Double.isNaN(point.y()) ? "" : at(point);
            if (!place.isEmpty() && !place.equals(previous)) {
                path.append(previous.isEmpty() ? 'M' : 'L').append(place);
            }
            previous = place;
        }
        return path.toString();
    }

    private String at(Point point) {
        return x(point.x()) + " " + y(point.y());
    }

    private long x(double value) {
        return scaled(value, left, right);
    }

    private long y(double value) {
        return BOX - scaled(value, bottom, top);
    }

    private static long scaled(double value, double from, double to) {
        return from == to ? BOX / 2 : Math.max(0, Math.min(BOX, Math.round((value - from) / (to - from) * BOX)));
    }
}
