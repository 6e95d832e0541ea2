package org.kvant.tape.merge;

import java.time.LocalDate;
import java.util.Arrays;
import org.kvant.event.Action;
import org.kvant.event.EventKind;
import org.kvant.event.OrderEvents;
import org.kvant.tape.BlockFile;
import org.kvant.tape.Tally;
import org.kvant.tape.TapeRows;
import org.kvant.tape.TrackKey;
import org.kvant.tape.TrackKind;
import org.kvant.tape.TrackReader;

/** A feed's rows, with other firms' accounts left out and lots turned into shares. */
final class FeedCursor extends Cursor {
    private static final int LEFT_OUT = -1;

    final Feed feed;

    private final TrackReader reader;
    private final long sharesPerUnit;
    private final int rowsAtOnce;
    private final boolean withoutAdds;

    /** The firm's number for each of the tape's accounts. */
    private final int[] firmAccounts;

    private int[] admitted = new int[0];

    FeedCursor(Feed feed, BlockFile tape, long sharesPerUnit, int rowsAtOnce, LocalDate date) {
        super(feed.file().number());
        // An order with no session ended at its own midnight.
        withoutAdds = feed.track().key().session() == TrackKey.ANY_SESSION
                && feed.track().date().isBefore(date);
        this.feed = feed;
        this.sharesPerUnit = sharesPerUnit;
        this.rowsAtOnce = rowsAtOnce;
        reader = new TrackReader(tape, feed.track().extents());
        int highest = 0;
        for (Tally tally : feed.track().tallies()) {
            highest = Math.max(highest, tally.account());
        }
        firmAccounts = new int[highest + 1];
        Arrays.fill(firmAccounts, LEFT_OUT);
        for (Feed.Admitted account : feed.accounts()) {
            firmAccounts[account.tally().account()] = account.number();
        }
    }

    @Override
    boolean holdsCopies() {
        return feed.track().kind() == TrackKind.COPIES;
    }

    @Override
    boolean refill(TapeRows rows) {
        if (!reader.next(rows, rowsAtOnce)) {
            return false;
        }
        admitted = admitted.length < rows.size ? new int[rows.times().length] : admitted;
        int count = renumber(rows);
        if (count < rows.size) {
            rows.keep(admitted, count);
        }
        if (withoutAdds) {
            dropAdds(rows);
        }
        for (int at = 0; sharesPerUnit != 1 && at < rows.size; at++) {
            toShares(rows, at);
        }
        return true;
    }

    /** Gives the rows the firm's numbers for their file and accounts. Returns how many are the firm's. */
    private int renumber(TapeRows rows) {
        long[] accounts = rows.accounts();
        long[] origins = rows.origins();
        int count = 0;
        for (int at = 0; at < rows.size; at++) {
            accounts[at] = firmAccounts[(int) accounts[at]];
            origins[at] = OrderEvents.origin(unit, origins[at]);
            admitted[count] = at;
            count += accounts[at] == LEFT_OUT ? 0 : 1;
        }
        return count;
    }

    private void dropAdds(TapeRows rows) {
        int count = 0;
        for (int at = 0; at < rows.size; at++) {
            admitted[count] = at;
            count += EventKind.action(rows.kinds()[at]) == Action.ADD ? 0 : 1;
        }
        rows.keep(admitted, count);
    }

    private void toShares(TapeRows rows, int at) {
        if (rows.quantities()[at] != OrderEvents.ALL_LEFT) {
            rows.quantities()[at] *= sharesPerUnit;
        }
        rows.orderQuantities()[at] *= sharesPerUnit;
        long[] numbers = rows.numbers();
        if (feed.track().kind() == TrackKind.STATES) {
            numbers[at] *= sharesPerUnit;
        } else if (feed.track().kind().isLog() && numbers[at] > 0) {
            numbers[at] = (numbers[at] - 1) * sharesPerUnit + 1;
        }
    }
}
