package org.kvant.app;

import java.util.Objects;
import org.kvant.service.exchange.Exchanges;
import org.kvant.service.measure.DayMatcher;
import org.kvant.service.measure.MeasurementWriter;
import org.kvant.service.measure.Measurer;
import org.kvant.service.measure.Remeasurer;
import org.kvant.service.measure.SideFiles;
import org.kvant.service.upload.Acceptance;
import org.kvant.service.upload.Intake;
import org.kvant.service.upload.Progress;
import org.kvant.service.upload.Rereader;
import org.kvant.store.Database;
import org.kvant.store.job.Job;
import org.kvant.store.upload.UploadStore;

/** The background work. */
record JobWiring(Intake intake, Rereader rereader, Remeasurer remeasurer) {
    static JobWiring of(SharedServices shared, Progress progress) {
        Stores stores = shared.stores();
        Database database = stores.database();
        UploadStore uploads = stores.uploads();
        Exchanges exchanges = shared.exchanges();
        DayMatcher matcher =
                new DayMatcher(stores.matches(), new SideFiles(stores.folder(), shared.cache()), shared.days());
        MeasurementWriter writer = new MeasurementWriter(
                shared.clock(), exchanges, stores.revisions(), stores.days(), stores.matches(), shared.changes());
        Measurer measurer = new Measurer(database, exchanges, shared.changes(), shared.days(), matcher, writer);
        Acceptance acceptance = new Acceptance(uploads, exchanges, shared.jobs());
        return new JobWiring(
                new Intake(database, uploads, shared.tapes(), measurer, progress, acceptance),
                new Rereader(database, uploads, shared.tapes(), acceptance, shared.changes()),
                new Remeasurer(stores.unchecked(), uploads, measurer));
    }

    void run(Job job) {
        switch (job.kind()) {
            case TAKE_UPLOAD -> intake.take(job);
            case WITHDRAW_UPLOAD -> intake.withdraw(job);
            case REREAD_UPLOADS -> rereader.run();
            case REMEASURE -> remeasurer.run(Objects.requireNonNull(job.firm()));
        }
    }
}
