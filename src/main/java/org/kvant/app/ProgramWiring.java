package org.kvant.app;

import java.time.Clock;
import java.util.List;
import org.kvant.service.exchange.Exchanges;
import org.kvant.service.programs.DaySheets;
import org.kvant.service.programs.Drafts;
import org.kvant.service.programs.ImpactRuns;
import org.kvant.service.programs.Impacts;
import org.kvant.service.programs.OpenInterests;
import org.kvant.service.programs.PublishedPrograms;
import org.kvant.service.programs.Publisher;
import org.kvant.service.programs.Readings;
import org.kvant.store.Database;
import org.kvant.web.Feature;
import org.kvant.web.programs.DraftPages;
import org.kvant.web.programs.ImpactPages;
import org.kvant.web.programs.ObligationPages;
import org.kvant.web.programs.OpenInterestPages;
import org.kvant.web.programs.ProgramPages;
import org.kvant.web.programs.ReviewPages;
import org.kvant.web.programs.VersionPages;

/** Published programs, their drafts, and a date's obligations. */
public record ProgramWiring(Drafts drafts, Publisher publisher, Impacts impacts, List<Feature> features) {
    static ProgramWiring of(SharedServices shared) {
        Stores stores = shared.stores();
        Clock clock = shared.clock();
        Database database = stores.database();
        Exchanges exchanges = shared.exchanges();
        PublishedPrograms published = new PublishedPrograms(database, exchanges, stores.programs(), clock);
        Drafts drafts = new Drafts(database, stores.drafts(), published, shared.audit(), clock);
        Publisher publisher = new Publisher(
                database, shared.changes(), drafts, stores.programs(), shared.audit(), shared.approvals(), clock);
        ImpactRuns runs = new ImpactRuns(shared.months(), shared.replays(), shared.firms(), clock);
        Impacts impacts = new Impacts(exchanges, stores.days(), drafts, published, runs, clock);
        List<Feature> features = List.of(
                new ObligationPages(new DaySheets(exchanges, shared.firms(), clock), published, shared.firms()),
                new ProgramPages(published, drafts),
                new VersionPages(
                        published,
                        publisher,
                        impacts,
                        new Readings(database, published, drafts, stores.confirmations(), shared.audit(), clock)),
                new OpenInterestPages(new OpenInterests(
                        exchanges,
                        shared.changes(),
                        stores.openInterest(),
                        shared.audit(),
                        clock,
                        shared.settings().limits().readOptions(stores.folder().tmp()))),
                new DraftPages(drafts),
                new ReviewPages(drafts, publisher, impacts),
                new ImpactPages(impacts));
        return new ProgramWiring(drafts, publisher, impacts, features);
    }
}
