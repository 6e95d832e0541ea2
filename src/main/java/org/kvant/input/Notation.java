package org.kvant.input;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How a file writes what could be read two ways, such as 1,234 or 01/02/2026, judged by its cells that cannot. */
public final class Notation {
    /** Of formats that have a standard. */
    public static final Notation STANDARD = new Notation(new Evidence(true, false, true, false));

    private final List<Line> sample;
    private final boolean semicolons;
    private volatile @Nullable Evidence evidence;

    private volatile @Nullable String doubtfulDate;
    private volatile boolean dayFirstShown;

    private record Evidence(boolean points, boolean commas, boolean dayFirst, boolean monthFirst) {}

    Notation(List<Line> sample, boolean semicolons) {
        this.sample = sample;
        this.semicolons = semicolons;
    }

    private Notation(Evidence evidence) {
        this(List.of(), false);
        this.evidence = evidence;
    }

    /** Whether the mark in a number like 1,234 or 1.234 starts its decimals. */
    public boolean startsDecimals(char mark) {
        Evidence seen = evidence();
        // A spreadsheet parts its cells with semicolons just where the comma is the decimal mark.
        return mark == '.' ? seen.points() || !seen.commas() : seen.commas() || (semicolons && !seen.points());
    }

    boolean partsThousands(char mark, boolean wholeNumber) {
        return mark == ',' ? showsDecimals('.') : wholeNumber && showsDecimals(',');
    }

    /** Whether a count like 1,000 or 1.000 is known to be one, written with decimals. */
    boolean showsDecimals(char mark) {
        Evidence seen = evidence();
        return mark == '.' ? seen.points() && !seen.commas() : seen.commas() && !seen.points();
    }

    /** A month's log shows the order of its dates only on the 13th. Until then the day is taken to come first. */
    void tookDayFirst(String date, int day, int month) {
        Evidence seen = evidence();
        if (day > 12 || seen.dayFirst() || seen.commas() || semicolons) {
            dayFirstShown = true;
        } else if (day != month && doubtfulDate == null) {
            doubtfulDate = date;
        }
    }

    /** The first date that could be read two ways, if the whole file has been read and none has settled it. */
    Optional<String> doubtfulDate() {
        return dayFirstShown ? Optional.empty() : Optional.ofNullable(doubtfulDate);
    }

    boolean monthFirst() {
        return evidence().monthFirst() && !evidence().dayFirst();
    }

    private Evidence evidence() {
        Evidence known = evidence;
        if (known == null) {
            known = gather();
            evidence = known;
        }
        return known;
    }

    private Evidence gather() {
        Matcher decimal = Pattern.compile("-?\\d[\\d\\h.,']{0,30}([.,])\\d+").matcher("");
        Matcher grouped = Pattern.compile("-?[1-9]\\d{0,2}([.,])\\d{3}(?:\\1\\d{3})*|\\d+\\.\\d+\\.\\d+")
                .matcher("");
        Matcher date = Pattern.compile("(\\d\\d?)[/-](\\d\\d?)[/-]\\d\\d").matcher("");
        boolean points = false;
        boolean commas = false;
        boolean dayFirst = false;
        boolean monthFirst = false;
        for (Line line : sample) {
            for (String cell : line.cells) {
                if (cell.length() > Cells.LONGEST_VALUE) {
                    continue;
                }
                if (decimal.reset(cell).matches() && !grouped.reset(cell).matches()) {
                    points |= decimal.group(1).equals(".");
                    commas |= decimal.group(1).equals(",");
                } else if (date.reset(cell).lookingAt()) {
                    dayFirst |= Integer.parseInt(date.group(1)) > 12;
                    monthFirst |= Integer.parseInt(date.group(2)) > 12;
                }
            }
        }
        return new Evidence(points, commas, dayFirst, monthFirst);
    }
}
