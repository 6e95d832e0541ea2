package org.kvant.app;

import java.time.Clock;
import java.time.Duration;
import java.util.List;
import org.kvant.service.Settings;
import org.kvant.service.job.Chores;
import org.kvant.service.notice.AdminConditions;
import org.kvant.service.notice.Announcer;
import org.kvant.service.notice.Courier;
import org.kvant.service.notice.Digests;
import org.kvant.service.notice.Inbox;
import org.kvant.service.notice.LiveConditions;
import org.kvant.service.notice.MonthConditions;
import org.kvant.service.notice.News;
import org.kvant.service.notice.TokenConditions;
import org.kvant.service.overview.PendingTasks;
import org.kvant.store.Database;
import org.kvant.web.Feature;
import org.kvant.web.notice.NoticePages;

/** Notifications. Only the folder's server has them. */
public record NoticeWiring(
        Announcer announcer,
        LiveConditions live,
        MonthConditions months,
        AdminConditions admin,
        TokenConditions tokens,
        News news,
        Digests digests,
        Courier courier,
        Inbox inbox)
        implements AutoCloseable {
    private static final Duration OFTEN = Duration.ofSeconds(2);
    private static final Duration SELDOM = Duration.ofMinutes(1);

    static NoticeWiring of(SharedServices shared, TodayWiring today, PendingTasks tasks) {
        Stores stores = shared.stores();
        Database database = stores.database();
        Clock clock = shared.clock();
        Settings.Outgoing outgoing = shared.settings().outgoing();
        Announcer announcer = new Announcer(database, stores.users(), stores.choices(), stores.notices(), clock);
        return new NoticeWiring(
                announcer,
                new LiveConditions(today.live(), today.held(), today.boards().stakes()),
                new MonthConditions(shared.months(), shared.exchanges(), clock),
                new AdminConditions(tasks),
                new TokenConditions(stores.tokens(), clock),
                new News(stores.uploads(), shared.exchanges(), clock),
                new Digests(database, stores.users(), stores.choices(), stores.outbox(), shared.settings(), clock),
                new Courier(stores.outbox(), stores.users(), stores.choices(), outgoing, clock),
                new Inbox(
                        database,
                        stores.notices(),
                        stores.choices(),
                        stores.outbox(),
                        announcer,
                        shared.audit(),
                        outgoing.mail() != null));
    }

    List<Feature> features() {
        return List.of(new NoticePages(inbox));
    }

    void schedule(Chores chores) {
        chores.repeat("Watching today", OFTEN, () -> announcer.announce(live));
        chores.repeat("Watching the months", SELDOM, () -> announcer.announce(months, admin));
        chores.repeat("Watching tokens", SELDOM, () -> announcer.announce(tokens));
        chores.repeat("Finding news", OFTEN, () -> announcer.announce(news));
        chores.repeat("Sending notices", OFTEN.dividedBy(2), () -> {
            digests.pack();
            courier.dispatch();
        });
    }

    @Override
    public void close() {
        courier.close();
    }
}
