package org.kvant.report.tape;

import java.util.HashMap;
import java.util.Map;
import org.kvant.event.Action;
import org.kvant.event.EventKind;
import org.kvant.event.OrderType;
import org.kvant.report.ReportKind;

/** The rows of one track within one batch: a range of the batch's blocks, and what the index says of them. */
final class Segment {
    final TrackKey key;
    final int firstRow;
    final Map<Integer, Tally> tallies = new HashMap<>(2);
    final Trend trend = new Trend();

    private final Blocks blocks;
    private final int from;
    private int to;

    Segment(TrackKey key, int firstRow, Blocks blocks) {
        this.key = key;
        this.firstRow = firstRow;
        this.blocks = blocks;
        from = blocks.length;
    }

    void add(Rows block) {
        for (int at = 0; at < block.size; ) {
            at = tallyRun(block, at, tallies.computeIfAbsent((int) block.accounts()[at], Tally::new));
        }
        if (key.kind().report() == ReportKind.ORDERS) {
            trend.add(block.times(), block.size, 0);
        } else {
            trend.add(block.numbers(), block.size, Long.MIN_VALUE);
        }
        blocks.write(block);
        to = blocks.length;
    }

    void appendTo(Blocks track, long linesBefore) {
        track.append(blocks, from, to, linesBefore);
    }

    /** Returns where another account's rows begin. */
    private int tallyRun(Rows block, int start, Tally tally) {
        boolean orders = key.kind().report() == ReportKind.ORDERS;
        boolean table = key.kind() == TrackKind.STATES;
        long[] accounts = block.accounts();
        long[] kinds = block.kinds();
        long[] times = block.times();
        int at = start;
        for (; at < block.size && accounts[at] == tally.account; at++) {
            OrderType type = EventKind.type(kinds[at]);
            boolean counts = orders ? type == OrderType.LIMIT : type.tradesCount();
            // In a table of orders the cancel comes from the same row as the add.
            int fileRows = table && EventKind.action(kinds[at]) != Action.ADD ? 0 : 1;
            tally.add(fileRows, counts ? 0 : fileRows, times[at], times[at]);
        }
        return at;
    }
}
