package org.kvant.service.trust;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.kvant.market.MoscowTime;
import org.kvant.replay.MarketTrades;
import org.kvant.report.check.CheckSink;
import org.kvant.store.trust.CheckFile;
import org.kvant.store.trust.CheckStore;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Refusal;
import org.kvant.trust.MarketVolume;
import org.kvant.trust.MeasuredPresence;

/** The rows of one file of checks on their way into the store. */
final class CheckLoad implements CheckSink {
    private final CheckStore store;
    private final long file;
    private final boolean complete;
    private final @Nullable String firm;
    private final Set<String> accounts;
    private final Predicate<LocalDate> open;
    private final Map<LocalDate, Boolean> openByDate = new HashMap<>();
    private final SortedSet<LocalDate> dates = new TreeSet<>();
    private final List<MarketVolume> volumes = new ArrayList<>();
    private final List<CheckStore.Printed> trades = new ArrayList<>();
    private final Set<CheckStore.Covered> periods = new HashSet<>();
    private long presenceRows;
    private long volumeRows;
    private long tradeRows;
    private long ignored;

    /** The accounts are those whose presence is kept. */
    CheckLoad(
            CheckStore store,
            long file,
            boolean complete,
            @Nullable String firm,
            Set<String> accounts,
            Predicate<LocalDate> open) {
        this.store = store;
        this.file = file;
        this.complete = complete;
        this.firm = firm;
        this.accounts = accounts;
        this.open = open;
    }

    @Override
    public boolean wants(LocalDate date, @Nullable String account) {
        return (account == null || accounts.contains(account)) && openByDate.computeIfAbsent(date, open::test);
    }

    @Override
    public void presence(List<MeasuredPresence> rows) {
        rows.forEach(row -> dates.add(row.date()));
        presenceRows += rows.size();
        store.addPresence(file, rows);
    }

    @Override
    public void volume(MarketVolume volume, Place place) {
        requireExchange(place);
        dates.add(volume.date());
        volumes.add(volume);
        if (++volumeRows % CheckStore.ROWS_AT_ONCE == 0) {
            flush();
        }
    }

    @Override
    public void trade(String contract, MarketTrades.Print print, Place place) {
        requireExchange(place);
        trades.add(new CheckStore.Printed(contract, print));
        if (++tradeRows % CheckStore.ROWS_AT_ONCE == 0) {
            flush();
        }
    }

    @Override
    public void covered(LocalDate date, String contract, MarketTrades.Period period) {
        dates.add(date);
        long midnight = MoscowTime.startOf(date);
        periods.add(new CheckStore.Covered(
                date,
                contract,
                complete ? new MarketTrades.Period(midnight - 1, midnight + MoscowTime.DAY_NANOS) : period));
    }

    @Override
    public void ignored() {
        ignored++;
    }

    /** Stores what is left. */
    CheckFile.Receipt finish(String name, String sha256, Instant at, Message by) {
        if (dates.isEmpty()) {
            throw new Refusal(Place.of(name), Message.of("trust.no-rows", ignored));
        }
        flush();
        store.addPeriods(file, List.copyOf(periods));
        return new CheckFile.Receipt(
                name, sha256, complete, List.copyOf(dates), presenceRows, volumeRows, tradeRows, ignored, at, by);
    }

    private void flush() {
        store.addVolumes(file, volumes);
        store.addTrades(file, trades);
        volumes.clear();
        trades.clear();
    }

    private void requireExchange(Place place) {
        if (firm != null) {
            throw new Refusal(place, Message.of("trust.only-measure"));
        }
    }
}
