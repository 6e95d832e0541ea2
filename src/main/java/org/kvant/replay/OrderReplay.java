package org.kvant.replay;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;
import org.kvant.event.Action;
import org.kvant.event.EventKind;
import org.kvant.event.Grouping;
import org.kvant.event.OrderEvents;
import org.kvant.event.OrderType;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** Follows one participant's orders in one contract, and turns their events into changes of price levels. */
final class OrderReplay {
    private static final int ACTIONS = Action.values().length;
    private static final int CHANGES_AT_ONCE = 4_096;

    private final LiveOrders live = new LiveOrders();
    private final LevelChanges changes = new LevelChanges();
    private final Grouping turns = new Grouping();
    /** Some systems move an order by cancelling its number and adding it on other terms in one moment. Such an add waits here. */
    private final IntArrayList repeated = new IntArrayList();

    private final RowWarnings warnings;
    private final int mostOrders;
    private final long dayStartNanos;
    private final @Nullable RestingOrders resting;
    private int[] turnOfEvent = new int[0];
    private long lastPassingOrder;

    OrderReplay(RowWarnings warnings, int mostOrders, long dayStartNanos, @Nullable RestingOrders resting) {
        this.resting = resting;
        this.dayStartNanos = dayStartNanos;
        this.warnings = warnings;
        this.mostOrders = mostOrders;
    }

    boolean hasOrders() {
        return live.count() > 0;
    }

    /** Plays the first events of a batch, which must not end within a timestamp, and hands their changes to the book. */
    void play(OrderEvents events, int count, BookReplay book) {
        turnOfEvent = turnOfEvent.length < count ? new int[events.times().length] : turnOfEvent;
        int[] inTurn = turns.sort(turnOfEvent, count, numberTurns(events, count));
        for (int from = 0; from < count; from += CHANGES_AT_ONCE) {
            int to = Math.min(count, from + CHANGES_AT_ONCE);
            changes.restart(to - from + repeated.size());
            playInTurn(events, inTurn, from, to, count);
            book.play(events, changes);
        }
    }

    void clear() {
        live.clear();
        if (resting != null) {
            resting.clear();
        }
    }

    Refusal tooManyOrders(long origin) {
        return warnings.refusal(origin, Message.of("replay.too-many-orders", mostOrders));
    }

    /** Events of one timestamp take effect together: adds, then fills, then cancels. Returns the number of turns. */
    private int numberTurns(OrderEvents events, int count) {
        long[] times = events.times();
        long[] kinds = events.kinds();
        long now = times[0];
        int moment = 0;
        for (int at = 0; at < count; at++) {
            moment += (int) ((now - times[at]) >>> 63);
            now = times[at];
            turnOfEvent[at] = moment * ACTIONS + EventKind.action(kinds[at]).ordinal();
        }
        return (moment + 1) * ACTIONS;
    }

    private void playInTurn(OrderEvents events, int[] inTurn, int from, int to, int count) {
        for (int turn = from; turn < to; turn++) {
            int at = inTurn[turn];
            Action action = EventKind.action(events.kinds()[at]);
            if (action.compareTo(Action.REFILL) > 0) {
                reduce(events, at);
            } else if (!add(events, at)) {
                addToLive(events, at, action);
            }
            if (!repeated.isEmpty() && (turn + 1 == count || events.times()[turn + 1] != events.times()[turn])) {
                addRepeated(events);
            }
        }
    }

    /** False, with nothing done, if an order of that number is live. */
    private boolean add(OrderEvents events, int at) {
        long kind = events.kinds()[at];
        long id = events.orders()[at];
        long quantity = events.quantities()[at];
        if (EventKind.type(kind) != OrderType.LIMIT || quantity == 0) {
            lastPassingOrder = id;
            changes.addNone(at);
            return true;
        }
        int slot = live.slotOf(id);
        if (live.left(slot) != 0) {
            return false;
        }
        if (live.count() == mostOrders) {
            throw tooManyOrders(events.origins()[at]);
        }
        int side = EventKind.side(kind).ordinal();
        long rank = Levels.rank(side, events.prices()[at]);
        live.add(slot, id, side, rank, quantity);
        if (resting != null) {
            resting.placed(id, events.times()[at]);
        }
        changes.add(at, side, rank, quantity);
        return true;
    }

    private void addToLive(OrderEvents events, int at, Action action) {
        int slot = live.slotOf(events.orders()[at]);
        long quantity = events.quantities()[at];
        if (action == Action.REFILL) {
            changes.add(at, live.side(slot), live.rank(slot), quantity);
            live.reduce(slot, -quantity);
        } else if (live.hasTerms(
                slot, Levels.rank(EventKind.side(events.kinds()[at]).ordinal(), events.prices()[at]), quantity)) {
            warn(Warning.Kind.REPEATED_ORDER, events, at);
            changes.addNone(at);
        } else {
            repeated.add(at);
        }
    }

    private void addRepeated(OrderEvents events) {
        for (int index = 0; index < repeated.size(); index++) {
            int at = repeated.getInt(index);
            if (!add(events, at)) {
                warn(Warning.Kind.REPEATED_ORDER, events, at);
                changes.addNone(at);
            } else if (resting != null) {
                resting.moved(events.orders()[at]);
            }
        }
        repeated.clear();
    }

    private void reduce(OrderEvents events, int at) {
        long id = events.orders()[at];
        long quantity = events.quantities()[at];
        int slot = live.slotOf(id);
        long before = live.left(slot);
        long taken = Math.min(before, quantity);
        changes.add(at, live.side(slot), live.rank(slot), -taken);
        if (before != 0) {
            live.reduce(slot, taken);
            if (resting != null && taken == before) {
                resting.ended(id);
            }
            if (quantity > before && quantity != OrderEvents.ALL_LEFT) {
                warn(Warning.Kind.OVERFILL, events, at);
            }
        } else if (EventKind.type(events.kinds()[at]) == OrderType.LIMIT && id != lastPassingOrder) {
            warn(Warning.Kind.UNKNOWN_ORDER, events, at);
        }
    }

    /** Rows carried over from an earlier date were warned of with that date. */
    private void warn(Warning.Kind kind, OrderEvents events, int at) {
        if (events.times()[at] >= dayStartNanos) {
            warnings.add(kind, events.origins()[at]);
        }
    }
}
