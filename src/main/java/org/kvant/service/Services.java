package org.kvant.service;

import java.util.Objects;
import org.kvant.service.exchange.Exchanges;
import org.kvant.service.job.Jobs;
import org.kvant.service.job.Workers;
import org.kvant.service.measure.DayMatcher;
import org.kvant.service.measure.DayMeasurer;
import org.kvant.service.measure.MeasurementWriter;
import org.kvant.service.measure.Measurer;
import org.kvant.service.measure.MonthWork;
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
import org.kvant.store.Revisions;
import org.kvant.store.result.MatchStore;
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

    /** Only for the process that holds the data folder. */
    public Workers startWorkers() {
        Measurer measurer = new Measurer(
                core.database(),
                exchanges,
                core.changes(),
                days,
                new DayMatcher(new MatchStore(core.database()), new SideFiles(core.folder()), days),
                new MeasurementWriter(
                        core.clock(),
                        exchanges,
                        new Revisions(core.database()),
                        days.days(),
                        new MatchStore(core.database()),
                        jobs));
        Intake intake = new Intake(core, jobs, exchanges, tapes, measurer, progress);
        Rereader rereader = new Rereader(
                core.database(), new UploadStore(core.database()), tapes, exchanges, core.changes(), core.audit());
        return new Workers(core, jobs, job -> {
            switch (job.kind()) {
                case TAKE_UPLOAD -> intake.take(job);
                case WITHDRAW_UPLOAD -> intake.withdraw(job);
                case REREAD_UPLOADS -> rereader.run();
                case REMEASURE -> new Remeasurer(days.uploads(), measurer).run(Objects.requireNonNull(job.firm()));
            }
        });
    }
}
