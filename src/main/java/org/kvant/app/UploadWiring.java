package org.kvant.app;

import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import org.kvant.service.Settings;
import org.kvant.service.audit.AuditLog;
import org.kvant.service.exchange.Exchanges;
import org.kvant.service.overview.MonthChoice;
import org.kvant.service.trust.CheckFiles;
import org.kvant.service.trust.Reviews;
import org.kvant.service.trust.Rulings;
import org.kvant.service.upload.Importer;
import org.kvant.service.upload.Mappings;
import org.kvant.service.upload.MarketWriter;
import org.kvant.service.upload.Progress;
import org.kvant.service.upload.Receipts;
import org.kvant.service.upload.Samples;
import org.kvant.service.upload.Submissions;
import org.kvant.service.upload.UploadQueue;
import org.kvant.service.upload.Uploads;
import org.kvant.service.upload.WorkspaceSetup;
import org.kvant.store.Database;
import org.kvant.store.upload.UploadStore;
import org.kvant.web.Feature;
import org.kvant.web.trust.CheckApi;
import org.kvant.web.trust.CheckPages;
import org.kvant.web.trust.DoubtPages;
import org.kvant.web.upload.MappingPages;
import org.kvant.web.upload.ReceiptPages;
import org.kvant.web.upload.UploadApi;
import org.kvant.web.upload.UploadPages;

/** Files on their way in: reports, workspaces, and the exchange's checks with the doubts that they raise. */
public record UploadWiring(
        Uploads uploads, Submissions submissions, Mappings mappings, Importer importer, CheckFiles checks) {
    static UploadWiring of(SharedServices shared, Progress progress) {
        Stores stores = shared.stores();
        Database database = stores.database();
        UploadStore store = stores.uploads();
        Clock clock = shared.clock();
        AuditLog audit = shared.audit();
        Exchanges exchanges = shared.exchanges();
        Uploads uploads = new Uploads(store, stores.files(), shared.jobs(), exchanges, progress);
        UploadQueue queue = new UploadQueue(database, clock, store, stores.mappings(), shared.jobs(), audit);
        Submissions submissions =
                new Submissions(database, uploads, queue, store, stores.files(), shared.firms(), shared.settings());
        Mappings mappings = new Mappings(database, clock, stores.mappings(), store, submissions, audit);
        WorkspaceSetup setup = new WorkspaceSetup(
                exchanges,
                shared.firms(),
                stores.participants(),
                new MarketWriter(stores.market(), stores.prices(), stores.openInterest()),
                mappings);
        Importer importer = new Importer(shared.changes(), setup, submissions, audit);
        Settings.Limits limits = shared.settings().limits();
        Path scratch = stores.folder().tmp();
        CheckFiles checks =
                new CheckFiles(database, clock, stores.checks(), exchanges, shared.changes(), audit, limits, scratch);
        return new UploadWiring(uploads, submissions, mappings, importer, checks);
    }

    List<Feature> features(SharedServices shared, MonthChoice choice) {
        Stores stores = shared.stores();
        Exchanges exchanges = shared.exchanges();
        Reviews reviews = shared.reviews();
        Receipts receipts = new Receipts(stores.uploads(), stores.days(), shared.firms(), exchanges, shared.tapes());
        Rulings rulings = new Rulings(
                stores.database(),
                shared.clock(),
                reviews,
                stores.rulings(),
                exchanges,
                shared.changes(),
                shared.audit());
        return List.of(
                new UploadApi(uploads, submissions, receipts),
                new UploadPages(uploads, submissions, mappings, new Samples(stores.folder()), shared.firms()),
                new ReceiptPages(uploads, submissions, receipts, mappings),
                new MappingPages(mappings),
                new CheckApi(checks),
                new CheckPages(checks, reviews, choice, shared.firms()),
                new DoubtPages(reviews, rulings, choice));
    }
}
