package org.kvant.app;

import java.time.Clock;
import java.util.concurrent.CopyOnWriteArrayList;
import org.kvant.service.Settings;
import org.kvant.service.access.Firms;
import org.kvant.service.approval.Approvals;
import org.kvant.service.audit.AuditLog;
import org.kvant.service.exchange.ExchangeChanges;
import org.kvant.service.exchange.ExchangeLoader;
import org.kvant.service.exchange.Exchanges;
import org.kvant.service.exchange.MonthFreezer;
import org.kvant.service.exchange.OptionNeeds;
import org.kvant.service.job.Jobs;
import org.kvant.service.measure.CacheFolder;
import org.kvant.service.measure.DayMeasurer;
import org.kvant.service.measure.MonthWork;
import org.kvant.service.measure.Replays;
import org.kvant.service.measure.Tapes;
import org.kvant.service.result.Months;
import org.kvant.service.trust.Reviews;
import org.kvant.store.Database;
import org.kvant.store.Revisions;
import org.kvant.store.upload.UploadStore;

/** The services that several groups of features are wired from. Only wiring, commands and tests see this record. */
public record SharedServices(
        Settings settings,
        Clock clock,
        Stores stores,
        AuditLog audit,
        Approvals approvals,
        Firms firms,
        Jobs jobs,
        Exchanges exchanges,
        ExchangeChanges changes,
        MonthFreezer freezer,
        CacheFolder cache,
        Tapes tapes,
        DayMeasurer days,
        Replays replays,
        Months months,
        Reviews reviews,
        MonthWork monthWork) {
    public OptionNeeds optionNeeds() {
        return new OptionNeeds(exchanges, stores.drafts());
    }

    static SharedServices of(Settings settings, Clock clock, Stores stores, AuditLog audit, Firms firms) {
        Database database = stores.database();
        Revisions revisions = stores.revisions();
        UploadStore uploads = stores.uploads();
        int mostOrders = settings.limits().liveOrders();
        Jobs jobs = new Jobs(database, stores.jobs(), uploads, audit);
        ExchangeLoader loader = new ExchangeLoader(
                stores.market(),
                stores.prices(),
                stores.programs(),
                stores.participants(),
                stores.excuses(),
                stores.openInterest());
        Exchanges exchanges = new Exchanges(database, revisions, stores.closedMonths(), loader);
        CacheFolder cache = new CacheFolder(stores.folder(), settings.cacheBytes());
        Tapes tapes = new Tapes(stores.files(), uploads, stores.folder(), cache, settings.limits());
        DayMeasurer days = new DayMeasurer(stores.days(), uploads, stores.checks(), tapes, mostOrders);
        Months months =
                new Months(database, clock, exchanges, revisions, stores.days(), stores.matches(), stores.rulings());
        return new SharedServices(
                settings,
                clock,
                stores,
                audit,
                new Approvals(database, stores.approvals(), stores.users(), stores.tokens(), audit, clock),
                firms,
                jobs,
                exchanges,
                new ExchangeChanges(exchanges, revisions, stores.prices(), stores.unchecked(), jobs),
                new MonthFreezer(clock, exchanges, revisions, stores.closedMonths()),
                cache,
                tapes,
                days,
                new Replays(
                        stores.days(),
                        uploads,
                        stores.checks(),
                        stores.rulings(),
                        tapes,
                        mostOrders,
                        stores.folder().tmp()),
                months,
                new Reviews(months, stores.checks(), stores.rulings()),
                new MonthWork(jobs, exchanges, uploads, tapes, days, new CopyOnWriteArrayList<>()));
    }
}
