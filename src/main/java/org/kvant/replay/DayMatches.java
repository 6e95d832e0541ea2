package org.kvant.replay;

import java.time.LocalDate;
import java.util.List;
import org.kvant.event.Origin;

/** What the trades of one date show when all firms' reports are laid side by side. */
public record DayMatches(LocalDate date, List<Match> matches, long mismatchCount, List<Mismatch> mismatches) {
    /** An obligation's passive volume that was traded with participants of the same program. */
    public record Match(String participant, String basis, long volume) {}

    /** Two sides of one trade number that disagree, and are therefore not matched. */
    public record Mismatch(String contract, String tradeId, Half buy, Half sell) {}

    public record Half(String firm, long timeNanos, long price, long quantity, Origin origin) {}
}
