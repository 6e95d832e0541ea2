package org.kvant.tape;

import java.util.HashMap;
import java.util.Map;
import org.kvant.event.Action;
import org.kvant.event.EventKind;
import org.kvant.event.OrderType;

/** The rows of one track within one batch: a range of the batch's blocks, and what the index says of them. */
final class Segment {
    final TrackKey key;
    final int firstRow;
    final Map<Integer, Tally> tallies = new HashMap<>(2);
    final Trend trend = new Trend();

    private final Blocks blocks;
    private final int start;
    private final int end;

    /** Writes a range of rows to the blocks. */
    Segment(TrackKey key, int firstRow, TapeRows rows, int from, int to, Blocks blocks) {
        this.key = key;
        this.firstRow = firstRow;
        this.blocks = blocks;
        for (int at = from; at < to; ) {
            at = tallyRun(rows, at, to, tallies.computeIfAbsent((int) rows.accounts()[at], Tally::new));
        }
        trend.add(key.kind(), rows, from, to);
        start = blocks.length;
        blocks.write(rows, from, to);
        end = blocks.length;
    }

    void appendTo(Blocks track, long linesBefore) {
        track.append(blocks, start, end, linesBefore);
    }

    /** Returns where another account's rows begin. */
    private int tallyRun(TapeRows rows, int from, int to, Tally tally) {
        boolean orders = key.kind().report() == ReportKind.ORDERS;
        boolean table = key.kind() == TrackKind.STATES;
        long[] accounts = rows.accounts();
        long[] kinds = rows.kinds();
        long[] times = rows.times();
        int at = from;
        for (; at < to && accounts[at] == tally.account; at++) {
            OrderType type = EventKind.type(kinds[at]);
            boolean counts = orders ? type == OrderType.LIMIT : type.tradesCount();
            // In a table of orders the cancel comes from the same row as the add.
            int fileRows = table && EventKind.action(kinds[at]) != Action.ADD ? 0 : 1;
            tally.add(fileRows, counts ? 0 : fileRows, times[at], times[at]);
        }
        return at;
    }
}
