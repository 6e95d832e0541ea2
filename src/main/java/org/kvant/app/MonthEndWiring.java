package org.kvant.app;

import java.time.Clock;
import java.util.List;
import org.kvant.service.Settings;
import org.kvant.service.audit.AuditLog;
import org.kvant.service.exchange.Exchanges;
import org.kvant.service.measure.Replays;
import org.kvant.service.measure.Tapes;
import org.kvant.service.monthend.closing.Checklist;
import org.kvant.service.monthend.closing.Closing;
import org.kvant.service.monthend.closing.ClosingSheets;
import org.kvant.service.monthend.closing.Register;
import org.kvant.service.monthend.closing.StatementIssuer;
import org.kvant.service.monthend.dispute.Adjuster;
import org.kvant.service.monthend.dispute.Decisions;
import org.kvant.service.monthend.dispute.DisputedObligations;
import org.kvant.service.monthend.dispute.Disputes;
import org.kvant.service.monthend.statement.DraftStatements;
import org.kvant.service.monthend.statement.StatementSummaries;
import org.kvant.service.monthend.statement.Statements;
import org.kvant.service.monthend.verify.EarlierReading;
import org.kvant.service.monthend.verify.Recalculation;
import org.kvant.service.monthend.verify.StoredBytes;
import org.kvant.service.monthend.verify.Verification;
import org.kvant.service.result.Months;
import org.kvant.service.trust.Reviews;
import org.kvant.store.DataFolder;
import org.kvant.store.Database;
import org.kvant.store.upload.UploadStore;
import org.kvant.web.Feature;
import org.kvant.web.monthend.ClosingApi;
import org.kvant.web.monthend.ClosingPages;
import org.kvant.web.monthend.DisputePages;
import org.kvant.web.monthend.StatementPages;

/** Closing a month, its statements and disputes, and verifying it afterwards. */
public record MonthEndWiring(Closing closing, Verification verification, List<Feature> features) {
    static MonthEndWiring of(SharedServices shared) {
        Stores stores = shared.stores();
        Clock clock = shared.clock();
        Database database = stores.database();
        Exchanges exchanges = shared.exchanges();
        Months months = shared.months();
        Reviews reviews = shared.reviews();
        AuditLog audit = shared.audit();

        StatementSummaries summaries =
                new StatementSummaries(shared.firms(), stores.adjustments(), stores.disputes(), clock);
        DraftStatements drafts = new DraftStatements(months, reviews, shared.replays(), summaries);
        Statements statements = new Statements(exchanges, shared.firms(), stores.statements(), drafts, clock);

        boolean confirmedOnly = shared.settings().confirmedOnly();
        Checklist checklist =
                new Checklist(months, reviews, summaries, shared.jobs(), stores.disputes(), clock, confirmedOnly);
        StatementIssuer issuer =
                new StatementIssuer(summaries, shared.replays(), stores.statements(), stores.rulings(), audit, clock);
        Closing closing =
                new Closing(database, exchanges, shared.freezer(), shared.monthWork(), checklist, issuer, clock);
        Register register = new Register(exchanges, stores.days(), stores.disputes(), stores.statements(), clock);
        ClosingSheets sheets = new ClosingSheets(register, checklist, shared.monthWork(), reviews, summaries);

        DisputedObligations obligations =
                new DisputedObligations(exchanges, shared.changes(), months, stores.excuses(), clock);
        Adjuster adjuster = new Adjuster(stores.adjustments(), stores.statements(), summaries, audit);
        Disputes disputes =
                new Disputes(database, stores.disputes(), obligations, adjuster, shared.firms(), audit, clock);
        Decisions decisions = new Decisions(database, stores.disputes(), obligations, adjuster, audit, clock);

        Verification verification = new Verification(
                exchanges,
                new StoredBytes(stores.uploads(), stores.files(), stores.statements()),
                scratch -> recalculation(stores, shared.settings().limits(), scratch));
        List<Feature> features = List.of(
                new ClosingPages(register, sheets, closing),
                new ClosingApi(closing),
                new DisputePages(disputes, obligations, decisions),
                new StatementPages(statements));
        return new MonthEndWiring(closing, verification, features);
    }

    /** With tapes of its own in the scratch folder, so that it trusts nothing that the portal has parsed. */
    private static Recalculation recalculation(Stores stores, Settings.Limits limits, DataFolder scratch) {
        UploadStore uploads = stores.uploads();
        int mostOrders = limits.liveOrders();
        Tapes tapes = new Tapes(stores.files(), uploads, scratch, limits);
        return new Recalculation(
                stores.database(),
                stores.statements(),
                stores.adjustments(),
                stores.closedMonths(),
                new Replays(
                        stores.days(), uploads, stores.checks(), stores.rulings(), tapes, mostOrders, scratch.tmp()),
                new EarlierReading(uploads, stores.days(), stores.matches(), tapes, mostOrders, scratch.tmp()));
    }
}
