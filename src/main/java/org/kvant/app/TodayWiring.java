package org.kvant.app;

import java.time.Duration;
import java.util.List;
import org.kvant.live.RunningDay;
import org.kvant.service.Settings;
import org.kvant.service.job.Chores;
import org.kvant.service.today.Boards;
import org.kvant.service.today.DaySources;
import org.kvant.service.today.HeldStreams;
import org.kvant.service.today.LiveDays;
import org.kvant.service.today.Stakes;
import org.kvant.service.today.StreamEndings;
import org.kvant.service.today.Streams;
import org.kvant.service.upload.Submissions;
import org.kvant.web.Feature;
import org.kvant.web.today.LiveApi;
import org.kvant.web.today.TodayPages;

/** Streams and live figures. Only the folder's server has them. */
public record TodayWiring(HeldStreams held, Streams streams, LiveDays live, Boards boards) implements AutoCloseable {
    private static final Duration SWEEP = Duration.ofSeconds(1);

    static TodayWiring of(SharedServices shared, Submissions submissions) {
        Stores stores = shared.stores();
        Settings.Limits limits = shared.settings().limits();
        HeldStreams held =
                new HeldStreams(stores.streams(), stores.mappings(), stores.folder(), limits, shared.clock());
        StreamEndings endings =
                new StreamEndings(held, stores.streams(), stores.uploads(), submissions, shared.audit());
        shared.monthWork().holders().add(endings::lapse);
        RunningDay.Bounds bounds =
                RunningDay.Bounds.usual(limits.liveOrders(), stores.folder().tmp());
        LiveDays live =
                new LiveDays(new DaySources(shared.exchanges(), stores.uploads(), shared.tapes(), held, bounds));
        Stakes stakes = new Stakes(shared.months(), shared.exchanges());
        return new TodayWiring(
                held,
                new Streams(held, endings, stores.streams(), stores.uploads(), stores.files(), submissions),
                live,
                new Boards(live, stakes, held, shared.firms(), shared.exchanges()));
    }

    List<Feature> features() {
        return List.of(new LiveApi(streams, live), new TodayPages(boards, streams));
    }

    void schedule(Chores chores) {
        chores.repeat("Ending streams", SWEEP, streams.endings()::sweep);
        chores.repeat("Following streams", SWEEP.multipliedBy(2), live::keepUp);
    }

    @Override
    public void close() {
        live.close();
        held.close();
    }
}
