package org.kvant.replay;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kvant.market.FixedPrice;
import org.kvant.obligation.Obligation;
import org.kvant.obligation.SpreadLimit;
import org.kvant.obligation.Terms;

/** Judges a book against one obligation, for one stretch of unchanged book at a time. */
final class Meter {
    /** The spread or limit of a moment with no qualifying quote. */
    static final long NONE = -1;

    private static final int SHARE_DECIMALS = 9;
    private static final long WHOLE = 1_000_000_000L;

    /** Sees every stretch. Prices are fixed; the cause is null while present. */
    interface Observer {
        void stretch(long fromNanos, long toNanos, @Nullable Cause cause, long spread, long limit, Book book);
    }

    private final Obligation obligation;
    private final long startNanos;
    private final long endNanos;
    private final boolean inRoubles;
    /** A quantity, or a sum in fixed units. */
    private final long size;

    private final long tick;
    private final long narrowing;
    private final long firstLimit;
    private final long changeNanos;
    private final long secondLimit;
    private final long quoteShare;
    private final boolean ofMid;
    private final long[] lostNanos = new long[Cause.values().length];
    private final @Nullable Observer observer;
    private long priceLimit;
    private long presentNanos;
    private double tightNanos;

    Meter(Obligation obligation, QuoteChange quoteChange, @Nullable Observer observer) {
        this.obligation = obligation;
        this.observer = observer;
        Terms.Known terms = obligation.known().orElseThrow();
        startNanos = obligation.startNanos();
        endNanos = obligation.endNanos();
        inRoubles = obligation.row().sizeInRoubles();
        size = quoteChange.sizeNeededFor(terms.minSize()) * (inRoubles ? FixedPrice.ONE : 1);
        tick = FixedPrice.floor(terms.contract().tick());
        narrowing = tick * quoteChange.ticksTighter();
        SpreadLimit.Change change = terms.limit() instanceof SpreadLimit.InPrice inPrice ? inPrice.change() : null;
        changeNanos = change == null ? endNanos : change.timeNanos();
        secondLimit = change == null ? NONE : FixedPrice.floor(change.limit());
        if (terms.limit() instanceof SpreadLimit.OfQuote ofQuote) {
            firstLimit = NONE;
            quoteShare = ofQuote.share().movePointRight(SHARE_DECIMALS).longValue();
            ofMid = ofQuote.ofMid();
        } else {
            firstLimit = FixedPrice.floor(terms.limit().initial());
            quoteShare = 0;
            ofMid = false;
        }
    }

    Obligation obligation() {
        return obligation;
    }

    List<Long> boundaries() {
        return List.of(startNanos, changeNanos, endNanos);
    }

    /** Called at every boundary. Returns whether the quantum runs from this moment on. */
    boolean enter(long timeNanos) {
        priceLimit = timeNanos < changeNanos ? firstLimit : secondLimit;
        return timeNanos >= startNanos && timeNanos < endNanos;
    }

    Measurement measurement(Trading trading) {
        double tightness = tightNanos / (double) (endNanos - startNanos);
        return new Measurement(obligation.basis(), presentNanos, LostTime.of(lostNanos), tightness, trading);
    }

    /** A stretch between two boundaries. Returns whether the book was crossed. */
    boolean cover(long from, long to, Book book) {
        Cause cause = withoutQuote(book);
        long spread = NONE;
        long limit = priceLimit;
        if (cause == null) {
            long bid = qualify(book.bids);
            long ask = -qualify(book.asks);
            spread = Math.min(ask - bid, Math.max(ask - bid - narrowing, tick));
            if (priceLimit == NONE) {
                limit = ofMid ? shareOf(bid + ask) / 2 : shareOf(bid);
            }
            if (spread <= limit) {
                double effective = Math.max(0, spread - book.bids.improvement() - book.asks.improvement());
                presentNanos += to - from;
                tightNanos += (double) (to - from) * (1 - effective / limit);
            } else {
                cause = Cause.TOO_WIDE;
            }
        }
        if (cause != null) {
            lostNanos[cause.ordinal()] += to - from;
        }
        if (observer != null) {
            observer.stretch(from, to, cause, spread, limit, book);
        }
        return cause == Cause.CROSSED;
    }

    private @Nullable Cause withoutQuote(Book book) {
        if (book.bids.count() == 0) {
            return book.asks.count() == 0 ? Cause.NO_QUOTES : Cause.NO_BID;
        }
        if (book.asks.count() == 0) {
            return Cause.NO_ASK;
        }
        if (book.bids.best() >= -book.asks.best()) {
            return Cause.CROSSED;
        }
        return isTooSmall(book.bids) || isTooSmall(book.asks) ? Cause.TOO_SMALL : null;
    }

    private boolean isTooSmall(Levels side) {
        return inRoubles ? side.qualifySum(size) == Levels.SHORT : side.total() < size;
    }

    private long qualify(Levels side) {
        return inRoubles ? side.qualifySum(size) : side.qualify(size);
    }

    /** Rounded down, in two halves so that the product cannot overflow. */
    private long shareOf(long price) {
        return price / WHOLE * quoteShare + price % WHOLE * quoteShare / WHOLE;
    }
}
