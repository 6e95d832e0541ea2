package org.kvant.service;

import java.util.Objects;
import org.kvant.service.exchange.Exchanges;
import org.kvant.service.job.Jobs;
import org.kvant.service.job.Workers;
import org.kvant.service.measure.DayMatcher;
import org.kvant.service.measure.DayMeasurer;
import org.kvant.service.measure.Measurer;
import org.kvant.service.measure.MonthWork;
import org.kvant.service.measure.ReadSettings;
import org.kvant.service.measure.Remeasurer;
import org.kvant.service.measure.Replays;
import org.kvant.service.measure.SideFiles;
import org.kvant.service.measure.Tapes;
import org.kvant.service.result.Months;
import org.kvant.service.trust.CheckFiles;
import org.kvant.service.trust.Reviews;
import org.kvant.service.upload.Intake;
import org.kvant.service.upload.Progress;
import org.kvant.service.upload.Rereader;
import org.kvant.service.upload.Uploads;
import org.kvant.store.Database;
import org.kvant.store.result.DayStore;
import org.kvant.store.result.MatchStore;
import org.kvant.store.trust.CheckStore;
import org.kvant.store.trust.RulingStore;
import org.kvant.store.upload.UploadStore;

/** The services that hold state, of which a process has one each. Features build their own from these. */
public record Services(
        Core core,
        Jobs jobs,
        Exchanges exchanges,
        Tapes tapes,
        Progress progress,
        Uploads uploads,
        Months months,
        Replays replays,
        DayMeasurer days,
        Reviews reviews,
        CheckFiles checks,
        MonthWork monthWork) {

    public static Services of(Core core) {
        Jobs jobs = new Jobs(core);
        Exchanges exchanges = new Exchanges(core, jobs);
        Tapes tapes = new Tapes(core);
        Progress progress = new Progress();
        Database database = core.database();
        CheckStore checks = new CheckStore(database);
        UploadStore uploads = new UploadStore(database);
        DayMeasurer days = new DayMeasurer(
                new DayStore(database),
                uploads,
                checks,
                tapes,
                core.settings().limits().liveOrders());
        Months months = new Months(core, exchanges);
        return new Services(
                core,
                jobs,
                exchanges,
                tapes,
                progress,
                new Uploads(core, jobs, exchanges, progress),
                months,
                new Replays(core, tapes),
                days,
                new Reviews(months, checks, new RulingStore(database)),
                new CheckFiles(
                        checks,
                        exchanges,
                        core.audit(),
                        core.clock(),
                        new CheckFiles.Bounds(
                                core.settings().limits().uploadBytes(),
                                ReadSettings.options(
                                        core.settings().limits(), core.folder().tmp()))),
                new MonthWork(jobs, exchanges, uploads, tapes, days));
    }

    /** Only for the process that holds the data folder. */
    public Workers startWorkers() {
        Measurer measurer = new Measurer(
                core,
                exchanges,
                jobs,
                days,
                new DayMatcher(new MatchStore(core.database()), new SideFiles(core.folder()), days));
        Intake intake = new Intake(core, jobs, exchanges, tapes, measurer, progress);
        Rereader rereader =
                new Rereader(core.database(), new UploadStore(core.database()), tapes, exchanges, core.audit());
        return new Workers(core, jobs, job -> {
            switch (job.kind()) {
                case TAKE_UPLOAD -> intake.take(job);
                case WITHDRAW_UPLOAD -> intake.withdraw(job);
                case REREAD_UPLOADS -> rereader.run();
                case REMEASURE -> new Remeasurer(core, measurer).run(Objects.requireNonNull(job.firm()));
            }
        });
    }
}
