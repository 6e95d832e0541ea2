package org.kvant.tape.merge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.kvant.event.Action;
import org.kvant.event.Liquidity;
import org.kvant.event.OrderType;
import org.kvant.input.Remark;
import org.kvant.input.Remarks;
import org.kvant.market.MoscowTime;
import org.kvant.tape.TapeRow;
import org.kvant.text.Place;

/** Plays trades, telling from its order what a trade report leaves out: whether the trade was passive. */
public final class TradeJoin {
    /** Trades wait in memory for one pass over the orders. */
    private static final int TRADES_PER_PASS = 100_000;

    private final List<Feed> orders;
    private final Playback playback;
    private final Consumer<FiledRow> sink;
    private final Map<Long, List<FiledRow>> waiting = new HashMap<>();
    private final List<FiledRow> inOrder = new ArrayList<>();

    private TradeJoin(List<Feed> orders, Playback playback, Consumer<FiledRow> sink) {
        this.orders = orders;
        this.playback = playback;
        this.sink = sink;
    }

    public static void play(ContractDay day, Playback playback, Consumer<FiledRow> sink) {
        TradeJoin join = new TradeJoin(day.orders(), playback, sink);
        boolean tables = !day.states().isEmpty();
        TradeMerge.play(day.trades(), playback, trade -> {
            // Once one waits, so do those after it, for they must stay in order.
            if (tables || !join.inOrder.isEmpty() || trade.row().liquidity == Liquidity.UNCERTAIN) {
                join.await(trade);
            } else {
                sink.accept(trade);
            }
        });
        join.pass();
    }

    /** Notes the trades whose fee is not known in full or whose flags are overruled, and the filled orders that have no trades. */
    public static void remark(ContractDay day, Playback playback, Remarks remarks) {
        TradeMerge.play(day.trades(), playback, trade -> {
            Place place = playback.place(trade.file(), trade.row().line);
            if (trade.row().type.tradesCount()) {
                switch (trade.row().feeKnown) {
                    case NONE -> remarks.add(Remark.NO_FEE, place);
                    case EXCHANGE_PART -> remarks.add(Remark.NO_CLEARING_FEE, place);
                    case ESTIMATE -> remarks.add(Remark.ESTIMATED_FEE, place);
                    case TOTAL -> remarks.add(Remark.TOTAL_FEE, place);
                    case BOTH_PARTS -> {}
                }
                if (trade.row().flagged != Liquidity.UNCERTAIN && trade.row().flagged != trade.row().liquidity) {
                    remarks.add(Remark.FLAGS_DISAGREE, place);
                }
            }
        });
        if (!day.states().isEmpty()) {
            new TableFills(day, playback).remark(remarks);
        }
    }

    private void await(FiledRow trade) {
        waiting.computeIfAbsent(trade.row().orderId, order -> new ArrayList<>(1))
                .add(trade);
        inOrder.add(trade);
        if (inOrder.size() == TRADES_PER_PASS) {
            pass();
        }
    }

    private void pass() {
        for (Cursor cursor : waiting.isEmpty() ? List.<FeedCursor>of() : playback.cursors(orders)) {
            while (cursor.advance()) {
                if (cursor.row.action == Action.ADD) {
                    waiting.getOrDefault(cursor.row.orderId, List.of())
                            .forEach(trade -> complete(trade.row(), cursor.row));
                }
            }
        }
        inOrder.forEach(sink);
        inOrder.clear();
        waiting.clear();
    }

    /** A trade in its order's own second may be either, and stays uncertain. */
    private static void complete(TapeRow trade, TapeRow add) {
        if (trade.orderQuantity == TapeRow.UNKNOWN) {
            trade.orderQuantity = add.orderQuantity;
        }
        if (trade.type == OrderType.LIMIT) {
            trade.type = add.type;
        }
        if (trade.liquidity != Liquidity.UNCERTAIN) {
            return;
        }
        if (add.type == OrderType.IOC) {
            trade.liquidity = Liquidity.ACTIVE;
        } else if (trade.timeNanos / MoscowTime.SECOND_NANOS > add.timeNanos / MoscowTime.SECOND_NANOS) {
            trade.liquidity = Liquidity.PASSIVE;
        }
    }
}
