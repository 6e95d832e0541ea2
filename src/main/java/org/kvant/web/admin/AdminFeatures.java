package org.kvant.web.admin;

import java.util.List;
import org.kvant.service.Core;
import org.kvant.service.Services;
import org.kvant.service.enrolment.Enroller;
import org.kvant.service.enrolment.JoinRequests;
import org.kvant.service.enrolment.Roster;
import org.kvant.service.exchange.Exchanges;
import org.kvant.service.overview.Differences;
import org.kvant.service.overview.FullRankings;
import org.kvant.service.overview.MonthChoice;
import org.kvant.service.overview.Overviews;
import org.kvant.service.overview.PendingTasks;
import org.kvant.service.reference.Corrections;
import org.kvant.service.reference.Gaps;
import org.kvant.service.reference.ReferenceLists;
import org.kvant.service.reference.ReferenceUploads;
import org.kvant.service.reference.VolatilePeriods;
import org.kvant.web.Feature;
import org.kvant.web.enrolment.AnswerPages;
import org.kvant.web.enrolment.EnrolmentPages;
import org.kvant.web.enrolment.OwnEnrolmentPages;
import org.kvant.web.job.JobPages;
import org.kvant.web.overview.DifferencePages;
import org.kvant.web.overview.OverviewPages;
import org.kvant.web.overview.RankingPages;
import org.kvant.web.reference.CalendarPages;
import org.kvant.web.reference.ContractPages;
import org.kvant.web.reference.GapPages;
import org.kvant.web.reference.PricePages;
import org.kvant.web.reference.ReferenceUploadPages;
import org.kvant.web.reference.VolatilityPages;

public final class AdminFeatures {
    private AdminFeatures() {}

    public static List<Feature> of(Services services) {
        Core core = services.core();
        Exchanges exchanges = services.exchanges();
        Roster roster = new Roster(core, exchanges);
        Enroller enroller = new Enroller(core, exchanges);
        JoinRequests requests = new JoinRequests(core, exchanges);
        Gaps gaps = new Gaps(core, exchanges);
        ReferenceLists lists = new ReferenceLists(core, exchanges);
        Corrections corrections = new Corrections(core, exchanges);
        MonthChoice choice = new MonthChoice(core, exchanges);
        return List.of(
                new OverviewPages(
                        choice,
                        new Overviews(core, services.months()),
                        new PendingTasks(core, exchanges, services.jobs(), requests, gaps)),
                new RankingPages(choice, new FullRankings(core, services.months())),
                new DifferencePages(core, choice, new Differences(core, services.months())),
                new JobPages(core, services.jobs()),
                new EnrolmentPages(core, roster, enroller, requests),
                new AnswerPages(roster, requests),
                new OwnEnrolmentPages(roster, requests),
                new GapPages(gaps, corrections),
                new ReferenceUploadPages(new ReferenceUploads(core, exchanges)),
                new CalendarPages(lists, corrections),
                new ContractPages(lists, corrections),
                new PricePages(lists, corrections),
                new VolatilityPages(new VolatilePeriods(core, exchanges)));
    }
}
