package org.kvant.report.merge;

import java.util.Arrays;
import org.kvant.event.Action;
import org.kvant.event.OrderEvent;
import org.kvant.report.tape.BlockFile;
import org.kvant.report.tape.TrackKind;
import org.kvant.report.tape.TrackReader;

/** A feed's rows, with other firms' accounts left out and lots turned into shares. */
final class FeedCursor extends Cursor {
    final Feed feed;

    private final TrackReader reader;
    private final long sharesPerUnit;
    private final int[] accounts;

    FeedCursor(Feed feed, BlockFile tape, long sharesPerUnit) {
        super(feed.file().number());
        this.feed = feed;
        this.sharesPerUnit = sharesPerUnit;
        reader = new TrackReader(tape, feed.track().extents());
        int highest = 0;
        for (Feed.Admitted account : feed.accounts()) {
            highest = Math.max(highest, account.tally().account());
        }
        accounts = new int[highest + 1];
        Arrays.fill(accounts, -1);
        for (Feed.Admitted account : feed.accounts()) {
            accounts[account.tally().account()] = account.number();
        }
    }

    @Override
    boolean advance() {
        while (reader.next(row)) {
            if (row.account < accounts.length && accounts[row.account] >= 0) {
                row.account = accounts[row.account];
                if (sharesPerUnit != 1) {
                    toShares();
                }
                return true;
            }
        }
        return false;
    }

    private void toShares() {
        if (row.quantity != OrderEvent.ALL_LEFT) {
            row.quantity *= sharesPerUnit;
        }
        row.orderQuantity *= sharesPerUnit;
        if (feed.track().kind() == TrackKind.STATES) {
            row.number *= sharesPerUnit;
        } else if (feed.track().kind() == TrackKind.EVENTS && row.action == Action.FILL && row.number > 0) {
            row.number = (row.number - 1) * sharesPerUnit + 1;
        }
    }
}
