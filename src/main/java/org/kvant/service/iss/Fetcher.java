package org.kvant.service.iss;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.kvant.market.MoscowTime;
import org.kvant.service.exchange.Exchanges;
import org.kvant.store.iss.FetchStatus;
import org.kvant.store.iss.IssStore;
import org.kvant.text.Message;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Decides when to fetch, by the portal's clock, and records how it went. One thread calls it. */
public final class Fetcher {
    private static final Logger LOG = LoggerFactory.getLogger(Fetcher.class);
    private static final Duration INTERVAL = Duration.ofMinutes(30);
    private static final int MOST_DOUBLINGS = 4;

    /** How far back the calendar is read each time, and the history when an admin asks. */
    private static final int DAYS_AGAIN = 7;

    private final Listings listings;
    private final Histories histories;
    private final Exchanges exchanges;
    private final IssStore store;
    private final FetchState state;
    private final Clock clock;
    private @Nullable Last last;

    /** The latest fetch of this process. A new date, or a new need, brings the next one forward. */
    private record Last(LocalDate date, Needs needs, Instant next) {}

    public Fetcher(
            Listings listings,
            Histories histories,
            Exchanges exchanges,
            IssStore store,
            FetchState state,
            Clock clock) {
        this.listings = listings;
        this.histories = histories;
        this.exchanges = exchanges;
        this.store = store;
        this.state = state;
        this.clock = clock;
    }

    public void fetchIfDue() {
        Instant now = clock.instant();
        LocalDate today = LocalDate.ofInstant(now, MoscowTime.ZONE);
        Needs needs = Needs.of(exchanges.current());
        if (last != null
                && last.date().equals(today)
                && last.needs().equals(needs)
                && now.isBefore(last.next())
                && !state.isAsked()) {
            return;
        }
        // Set first, so that a fault of our own, such as a full disk, does not have ISS asked every second.
        last = new Last(today, needs, now.plus(backOff(store.status().failures() + 1)));
        try {
            boolean asked = state.begin();
            last = new Last(today, needs, fetch(needs, now, today, asked));
        } catch (CancellationException closing) {
            LOG.debug("The fetch from ISS was broken off");
        } catch (RuntimeException | OutOfMemoryError e) {
            LOG.error("The fetch from ISS failed", e);
            store.save(store.status().failed(now, Message.of("fetch.own-fault")));
        } finally {
            state.end();
        }
    }

    /** Gives the time of the next fetch. */
    private Instant fetch(Needs needs, Instant now, LocalDate today, boolean asked) {
        FetchStatus before = store.status();
        LocalDate from = before.succeededAt() == null
                ? today.minusDays(Listings.DAYS_BACK)
                : LocalDate.ofInstant(Collections.min(List.of(before.succeededAt(), now)), MoscowTime.ZONE)
                        .minusDays(DAYS_AGAIN);
        Faults faults = new Faults();
        AtomicBoolean calendarServed = new AtomicBoolean();
        faults.attempt(() -> calendarServed.set(listings.calendar(from, today)));
        needs.assets()
                .forEach((market, assets) -> faults.attempt(market, () -> listings.contracts(market, assets, today)));
        if (asked) {
            store.rewind(today.minusDays(DAYS_AGAIN));
        }
        histories.catchUp(needs, today, faults);

        Optional<Message> cause = faults.first();
        if (cause.isEmpty()) {
            store.forgetBefore(today.minusDays(2L * DAYS_AGAIN));
            store.save(before.succeeded(now, calendarServed.get()));
            return now.plus(INTERVAL);
        }
        LOG.warn("The fetch from ISS failed: {}", cause.get());
        store.save(before.failed(now, cause.get()));
        Duration pause = Collections.max(List.of(backOff(before.failures() + 1), faults.pause()));
        return clock.instant().plus(pause);
    }

    private static Duration backOff(int failures) {
        return Duration.ofMinutes(1L << Math.min(failures - 1, MOST_DOUBLINGS));
    }
}
