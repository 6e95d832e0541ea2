package org.kvant.app;

import java.time.Clock;
import java.util.List;
import org.kvant.input.ReadOptions;
import org.kvant.service.Settings;
import org.kvant.service.access.Firms;
import org.kvant.service.audit.AuditLog;
import org.kvant.service.enrolment.Enroller;
import org.kvant.service.enrolment.JoinAnswers;
import org.kvant.service.enrolment.JoinRequests;
import org.kvant.service.enrolment.Roster;
import org.kvant.service.exchange.ExchangeChanges;
import org.kvant.service.exchange.Exchanges;
import org.kvant.service.iss.FetchState;
import org.kvant.service.overview.Differences;
import org.kvant.service.overview.FullRankings;
import org.kvant.service.overview.MonthChoice;
import org.kvant.service.overview.Overviews;
import org.kvant.service.overview.PendingTasks;
import org.kvant.service.overview.Readiness;
import org.kvant.service.reference.Corrections;
import org.kvant.service.reference.Gaps;
import org.kvant.service.reference.ReferenceChanges;
import org.kvant.service.reference.ReferenceLists;
import org.kvant.service.reference.ReferenceUploads;
import org.kvant.service.reference.ReferenceWriter;
import org.kvant.service.reference.VolatilePeriods;
import org.kvant.web.Feature;
import org.kvant.web.enrolment.AnswerPages;
import org.kvant.web.enrolment.EnrolmentPages;
import org.kvant.web.enrolment.OwnEnrolmentPages;
import org.kvant.web.overview.DifferencePages;
import org.kvant.web.overview.OverviewPages;
import org.kvant.web.overview.RankingPages;
import org.kvant.web.reference.CalendarPages;
import org.kvant.web.reference.ContractPages;
import org.kvant.web.reference.GapPages;
import org.kvant.web.reference.PricePages;
import org.kvant.web.reference.ReferenceApi;
import org.kvant.web.reference.ReferenceUploadPages;
import org.kvant.web.reference.VolatilityPages;

/** Enrolments, reference data, and the overview of a month. */
public record AdminWiring(
        ReferenceUploads referenceUploads,
        ReferenceChanges referenceChanges,
        FetchState fetchState,
        Overviews overviews,
        PendingTasks tasks,
        MonthChoice monthChoice,
        List<Feature> features) {
    static AdminWiring of(SharedServices shared) {
        Stores stores = shared.stores();
        Clock clock = shared.clock();
        Exchanges exchanges = shared.exchanges();
        ExchangeChanges changes = shared.changes();
        Firms firms = shared.firms();
        AuditLog audit = shared.audit();

        Roster roster = new Roster(exchanges, stores.enrolments(), firms, clock);
        Enroller enroller = new Enroller(exchanges, changes, stores.enrolments(), firms, audit);
        JoinRequests requests =
                new JoinRequests(stores.database(), stores.joinRequests(), roster, exchanges, firms, audit, clock);
        JoinAnswers answers = new JoinAnswers(stores.database(), requests, enroller, exchanges, changes, firms);

        Gaps gaps = new Gaps(exchanges, stores.reportedDates(), clock);
        ReferenceLists lists = new ReferenceLists(exchanges, stores.prices(), clock);
        ReferenceWriter writer = new ReferenceWriter(stores.market(), stores.prices(), enroller);
        ReferenceChanges referenceChanges =
                new ReferenceChanges(exchanges, changes, writer, stores.referenceReceipts(), audit, clock);
        Corrections corrections = new Corrections(exchanges, referenceChanges, clock);
        Settings.Limits limits = shared.settings().limits();
        ReadOptions options = limits.readOptions(stores.folder().tmp());
        ReferenceUploads uploads =
                new ReferenceUploads(exchanges, shared.optionNeeds(), referenceChanges, options, limits.uploadBytes());

        FetchState fetch = new FetchState(shared.settings().outgoing().iss(), stores.iss(), audit);

        MonthChoice choice = new MonthChoice(exchanges, stores.reportedDates(), clock);
        Overviews overviews = new Overviews(firms, shared.months(), stores.adjustments(), clock);
        Readiness readiness =
                new Readiness(exchanges, stores.reportedDates(), firms, gaps, stores.billing(), fetch, clock);
        PendingTasks tasks = new PendingTasks(
                readiness,
                shared.jobs(),
                requests,
                stores.disputes(),
                shared.approvals(),
                MonthEndWiring.payments(shared));

        List<Feature> features = List.of(
                new OverviewPages(choice, overviews, tasks),
                new RankingPages(choice, new FullRankings(firms, shared.months())),
                new DifferencePages(firms, choice, new Differences(firms, shared.months())),
                new EnrolmentPages(firms, roster, enroller, requests),
                new AnswerPages(roster, requests, answers),
                new OwnEnrolmentPages(roster, requests),
                new GapPages(gaps, corrections),
                new ReferenceUploadPages(uploads, referenceChanges, fetch),
                new ReferenceApi(uploads),
                new CalendarPages(lists, corrections),
                new ContractPages(lists, corrections),
                new PricePages(lists, corrections),
                new VolatilityPages(new VolatilePeriods(exchanges, clock)));
        return new AdminWiring(uploads, referenceChanges, fetch, overviews, tasks, choice, features);
    }
}
