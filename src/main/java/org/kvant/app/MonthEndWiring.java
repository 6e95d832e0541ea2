package org.kvant.app;

import java.time.Clock;
import java.util.List;
import org.kvant.service.Settings;
import org.kvant.service.audit.AuditLog;
import org.kvant.service.billing.Parties;
import org.kvant.service.exchange.Exchanges;
import org.kvant.service.measure.CacheFolder;
import org.kvant.service.measure.Replays;
import org.kvant.service.measure.Tapes;
import org.kvant.service.monthend.adjustment.Adjuster;
import org.kvant.service.monthend.adjustment.Adjustments;
import org.kvant.service.monthend.adjustment.ExcusePricing;
import org.kvant.service.monthend.adjustment.Outages;
import org.kvant.service.monthend.closing.Checklist;
import org.kvant.service.monthend.closing.Closing;
import org.kvant.service.monthend.closing.ClosingSheets;
import org.kvant.service.monthend.closing.Register;
import org.kvant.service.monthend.closing.StatementIssuer;
import org.kvant.service.monthend.dispute.Attachments;
import org.kvant.service.monthend.dispute.Decisions;
import org.kvant.service.monthend.dispute.DisputedObligations;
import org.kvant.service.monthend.dispute.Disputes;
import org.kvant.service.monthend.dispute.Steps;
import org.kvant.service.monthend.statement.DraftStatements;
import org.kvant.service.monthend.statement.Payments;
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
import org.kvant.web.approval.ApprovalPages;
import org.kvant.web.monthend.BillingPages;
import org.kvant.web.monthend.ClosingApi;
import org.kvant.web.monthend.ClosingPages;
import org.kvant.web.monthend.CorrectionPages;
import org.kvant.web.monthend.DisputePages;
import org.kvant.web.monthend.PaymentPages;
import org.kvant.web.monthend.StatementPages;

/** Closing a month, its statements and disputes, and verifying it afterwards. */
public record MonthEndWiring(
        Closing closing, Verification verification, Parties parties, Statements statements, List<Feature> features) {
    static MonthEndWiring of(SharedServices shared) {
        Stores stores = shared.stores();
        Clock clock = shared.clock();
        Database database = stores.database();
        Exchanges exchanges = shared.exchanges();
        Months months = shared.months();
        Reviews reviews = shared.reviews();
        AuditLog audit = shared.audit();

        StatementSummaries summaries = new StatementSummaries(
                shared.firms(), stores.adjustments(), stores.disputes(), stores.outages(), stores.billing(), clock);
        Payments payments = payments(shared);
        Parties parties = new Parties(database, stores.billing(), shared.firms(), audit, clock);
        DraftStatements drafts = new DraftStatements(months, reviews, shared.replays(), summaries);
        Statements statements = new Statements(
                exchanges, shared.firms(), stores.statements(), drafts, payments, stores.reportedDates(), clock);

        boolean confirmedOnly = shared.settings().confirmedOnly();
        Checklist checklist =
                new Checklist(months, reviews, summaries, shared.jobs(), stores.disputes(), clock, confirmedOnly);
        StatementIssuer issuer =
                new StatementIssuer(summaries, shared.replays(), stores.statements(), stores.rulings(), audit, clock);
        Closing closing = new Closing(
                database,
                exchanges,
                shared.freezer(),
                shared.monthWork(),
                checklist,
                issuer,
                shared.approvals(),
                clock);
        Register register = new Register(
                exchanges,
                stores.days(),
                stores.disputes(),
                stores.statements(),
                payments,
                stores.reportedDates(),
                clock);
        ClosingSheets sheets = new ClosingSheets(register, checklist, shared.monthWork(), reviews);

        Adjuster adjuster = new Adjuster(months, stores.adjustments(), stores.statements(), summaries, audit, clock);
        ExcusePricing pricing = new ExcusePricing(stores.disputes(), stores.outages());
        Adjustments adjustments = new Adjustments(
                database,
                adjuster,
                stores.adjustments(),
                stores.disputes(),
                summaries,
                shared.approvals(),
                audit,
                clock);
        Outages outages = new Outages(
                database, shared.changes(), stores.outages(), pricing, adjuster, shared.approvals(), audit, clock);

        Verification verification = new Verification(
                exchanges,
                new StoredBytes(stores.uploads(), stores.files(), stores.statements()),
                scratch -> recalculation(stores, shared.settings().limits(), scratch));
        List<Feature> features = List.of(
                new ClosingPages(register, sheets, closing),
                new ClosingApi(closing),
                disputePages(shared, adjuster, pricing),
                new CorrectionPages(adjustments, outages),
                new StatementPages(statements, parties),
                new PaymentPages(payments, adjustments),
                new BillingPages(parties, shared.firms()),
                new ApprovalPages(shared.approvals()));
        return new MonthEndWiring(closing, verification, parties, statements, features);
    }

    static Payments payments(SharedServices shared) {
        Stores stores = shared.stores();
        return new Payments(stores.database(), stores.statements(), stores.payments(), shared.audit(), shared.clock());
    }

    private static Feature disputePages(SharedServices shared, Adjuster adjuster, ExcusePricing pricing) {
        Stores stores = shared.stores();
        Clock clock = shared.clock();
        DisputedObligations obligations = new DisputedObligations(
                shared.exchanges(), shared.changes(), shared.months(), stores.excuses(), pricing, clock);
        Attachments attachments = new Attachments(stores.attachments());
        Steps steps = new Steps(stores.adjustments(), stores.statements(), attachments);
        return new DisputePages(
                new Disputes(
                        stores.database(),
                        stores.disputes(),
                        obligations,
                        steps,
                        attachments,
                        shared.firms(),
                        shared.audit(),
                        clock),
                obligations,
                new Decisions(
                        stores.database(),
                        stores.disputes(),
                        obligations,
                        adjuster,
                        attachments,
                        shared.approvals(),
                        shared.audit(),
                        clock));
    }

    /** With tapes of its own in the scratch folder, so that it trusts nothing that the portal has parsed. */
    private static Recalculation recalculation(Stores stores, Settings.Limits limits, DataFolder scratch) {
        UploadStore uploads = stores.uploads();
        int mostOrders = limits.liveOrders();
        Tapes tapes = new Tapes(stores.files(), uploads, scratch, new CacheFolder(scratch, Long.MAX_VALUE), limits);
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
