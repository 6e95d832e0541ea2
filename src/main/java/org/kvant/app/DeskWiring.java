package org.kvant.app;

import java.time.Clock;
import java.util.List;
import org.kvant.service.desk.Desks;
import org.kvant.service.desk.HeatMaps;
import org.kvant.service.desk.MonthSummaries;
import org.kvant.service.desk.OwnRankings;
import org.kvant.service.desk.Projections;
import org.kvant.service.desk.Rewards;
import org.kvant.service.desk.UnitDetails;
import org.kvant.service.desk.WhatIfs;
import org.kvant.web.Feature;
import org.kvant.web.desk.CompliancePage;
import org.kvant.web.desk.DeskRequests;
import org.kvant.web.desk.MonthPage;
import org.kvant.web.desk.ObligationPage;
import org.kvant.web.desk.ProjectionPage;
import org.kvant.web.desk.RankingPage;
import org.kvant.web.desk.RewardPage;
import org.kvant.web.desk.WhatIfPage;

/** A firm's view of its month. */
final class DeskWiring {
    private DeskWiring() {}

    static List<Feature> features(SharedServices shared) {
        Stores stores = shared.stores();
        Clock clock = shared.clock();
        DeskRequests requests =
                new DeskRequests(new Desks(shared.firms(), shared.months(), shared.exchanges(), stores.days(), clock));
        OwnRankings rankings = new OwnRankings();
        Rewards rewards = new Rewards(stores.adjustments());
        MonthSummaries summaries = new MonthSummaries(rankings, rewards);
        Projections projections = new Projections();
        return List.of(
                new MonthPage(requests, summaries, rewards),
                new CompliancePage(requests, new HeatMaps(), projections),
                new ObligationPage(requests, new UnitDetails(shared.replays(), shared.reviews())),
                new RewardPage(requests, rewards),
                new ProjectionPage(requests, projections, summaries),
                new RankingPage(requests, rankings),
                new WhatIfPage(requests, new WhatIfs(shared.replays(), clock)));
    }
}
