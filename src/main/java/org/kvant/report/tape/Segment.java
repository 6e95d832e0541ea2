package org.kvant.report.tape;

import java.util.HashMap;
import java.util.Map;
import org.kvant.event.Action;
import org.kvant.event.OrderType;
import org.kvant.report.ReportKind;

/** The rows of one track within one batch. */
public final class Segment {
    final RowCodec rows;
    final Map<Integer, Tally> tallies = new HashMap<>(2);
    final Trend trend = new Trend();

    private final TrackKey key;
    private final boolean orders;
    private final Rounding rounding;
    private Tally tally = new Tally(-1);

    Segment(TrackKey key, Rounding rounding, byte[] buffer) {
        rows = new RowCodec(buffer);
        this.key = key;
        this.rounding = rounding;
        orders = key.kind().report() == ReportKind.ORDERS;
    }

    public boolean holds(long epochDay, long session) {
        return key.epochDay() == epochDay && key.session() == session;
    }

    public void add(Row row) {
        if (tally.account != row.account) {
            tally = tallies.computeIfAbsent(row.account, Tally::new);
        }
        boolean counts = orders ? row.type == OrderType.LIMIT : row.type.tradesCount();
        // In a table of orders the cancel comes from the same row as the add.
        int fileRows = key.kind() == TrackKind.STATES && row.action != Action.ADD ? 0 : 1;
        tally.add(fileRows, counts ? 0 : fileRows, row.timeNanos, row.timeNanos);
        trend.add(key.kind().sortKey(row));
        rounding.see(row.orderId, row.line);
        rows.write(row);
    }
}
