package org.kvant.tape.merge;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.kvant.event.Action;
import org.kvant.event.Liquidity;
import org.kvant.event.Side;
import org.kvant.market.MoscowTime;
import org.kvant.tape.FeeKnown;
import org.kvant.tape.TapeRow;
import org.kvant.tape.TrackKind;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Refusal;

/**
 * Gives each trade number and side once, with the best of what its copies say and with its clearing fee. What the
 * exchange has supplied is not changed by a firm's rows.
 */
final class TradeMerge {
    private static final long NO_FEE = Long.MIN_VALUE;

    private final Playback playback;
    private @Nullable FiledRow trade;
    private long clearingFee = NO_FEE;
    private long exchangeFee = NO_FEE;
    private boolean annulled;
    private boolean recorded;
    private boolean feeRecorded;

    private TradeMerge(Playback playback) {
        this.playback = playback;
    }

    static void play(List<Feed> feeds, Playback playback, Consumer<FiledRow> sink) {
        PriorityQueue<FeedCursor> heads =
                new PriorityQueue<>(Comparator.<FeedCursor>comparingLong(cursor -> TrackKind.TRADES.sortKey(cursor.row))
                        .thenComparing(cursor -> !cursor.feed.file().fromExchange())
                        .thenComparingInt(cursor -> cursor.unit));
        playback.cursors(feeds).stream().filter(FeedCursor::advance).forEach(heads::add);
        Map<Side, TradeMerge> sides = new EnumMap<>(Side.class);
        while (!heads.isEmpty()) {
            long number = heads.element().row.number;
            while (!heads.isEmpty() && heads.element().row.number == number) {
                FeedCursor cursor = heads.remove();
                sides.computeIfAbsent(cursor.row.side, side -> new TradeMerge(playback))
                        .add(cursor);
                if (cursor.advance()) {
                    heads.add(cursor);
                }
            }
            sides.values().forEach(side -> side.finish(sink));
            sides.clear();
        }
    }

    /** The exchange's rows come first. */
    private void add(FeedCursor cursor) {
        TapeRow row = cursor.row;
        boolean clearing = cursor.feed.track().kind() == TrackKind.CLEARING;
        if (cursor.feed.file().fromExchange()) {
            recorded |= !clearing;
            feeRecorded |= clearing;
        } else if (recorded || (feeRecorded && clearing)) {
            return;
        }
        if (row.feeKnown == FeeKnown.EXCHANGE_PART) {
            exchangeFee = row.fee;
        }
        if (clearing) {
            annulled |= row.action == Action.CANCEL;
            // A trade stands in the clearing report again on the day it settles, with no fee.
            clearingFee = Math.max(clearingFee, row.fee);
        } else if (trade == null) {
            trade = FiledRow.copyOf(cursor.file, row);
        } else {
            String differing = difference(trade.row(), row);
            if (differing != null) {
                Place first = playback.place(trade.file(), trade.row().line);
                throw new Refusal(
                        playback.place(cursor.file, row.line),
                        Message.of(
                                cursor.file == trade.file() ? "report.conflicting-rows" : "report.conflicting-trade",
                                Long.toUnsignedString(row.number),
                                Message.of("report.field-" + differing),
                                first.file(),
                                Long.toString(first.line())));
            }
            complete(trade.row(), row);
        }
    }

    private void finish(Consumer<FiledRow> sink) {
        if (trade == null || annulled) {
            return;
        }
        TapeRow row = trade.row();
        row.liquidity = known(row.liquidity, row.flagged);
        if (row.feeKnown != FeeKnown.BOTH_PARTS && exchangeFee != NO_FEE && clearingFee != NO_FEE) {
            row.fee = exchangeFee + clearingFee;
            row.feeKnown = FeeKnown.BOTH_PARTS;
        }
        sink.accept(trade);
    }

    /** The field, as its message names it. */
    private static @Nullable String difference(TapeRow one, TapeRow other) {
        if (one.account != other.account) {
            return "account";
        }
        if (one.price != other.price) {
            return "price";
        }
        if (one.quantity != other.quantity) {
            return "quantity";
        }
        if (Math.abs(one.timeNanos - other.timeNanos) >= MoscowTime.SECOND_NANOS) {
            return "time";
        }
        if (one.orderId != other.orderId && one.orderId != TapeRow.UNKNOWN && other.orderId != TapeRow.UNKNOWN) {
            return "order-id";
        }
        if (one.feeKnown == other.feeKnown && one.fee != other.fee) {
            return "total-fee";
        }
        return differ(one.liquidity, other.liquidity) || differ(one.flagged, other.flagged) ? "liquidity" : null;
    }

    private static boolean differ(Liquidity one, Liquidity other) {
        return known(one, other) != known(other, one);
    }

    private static Liquidity known(Liquidity first, Liquidity second) {
        return first == Liquidity.UNCERTAIN ? second : first;
    }

    /** Whichever copy comes first, the result is the same. */
    private static void complete(TapeRow kept, TapeRow copy) {
        kept.timeNanos = Math.max(kept.timeNanos, copy.timeNanos);
        kept.orderId |= copy.orderId;
        kept.orderQuantity = Math.max(kept.orderQuantity, copy.orderQuantity);
        kept.type = kept.type.compareTo(copy.type) < 0 ? copy.type : kept.type;
        kept.liquidity = known(kept.liquidity, copy.liquidity);
        kept.flagged = known(kept.flagged, copy.flagged);
        if (copy.feeKnown.compareTo(kept.feeKnown) > 0) {
            kept.fee = copy.fee;
            kept.feeKnown = copy.feeKnown;
        }
    }
}
