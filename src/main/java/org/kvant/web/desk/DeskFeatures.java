package org.kvant.web.desk;

import java.util.List;
import org.kvant.service.Services;
import org.kvant.service.desk.Desks;
import org.kvant.service.desk.HeatMaps;
import org.kvant.service.desk.MonthSummaries;
import org.kvant.service.desk.OwnRankings;
import org.kvant.service.desk.Projections;
import org.kvant.service.desk.Rewards;
import org.kvant.service.desk.UnitDetails;
import org.kvant.service.desk.WhatIfs;
import org.kvant.web.Feature;

public final class DeskFeatures {
    private DeskFeatures() {}

    public static List<Feature> of(Services services) {
        DeskRequests entrance = new DeskRequests(new Desks(services));
        OwnRankings rankings = new OwnRankings();
        Rewards rewards = new Rewards(services.core());
        MonthSummaries summaries = new MonthSummaries(rankings, rewards);
        Projections projections = new Projections();
        return List.of(
                new MonthPage(entrance, summaries, rewards),
                new CompliancePage(entrance, new HeatMaps(), projections),
                new ObligationPage(entrance, new UnitDetails(services)),
                new RewardPage(entrance, rewards),
                new ProjectionPage(entrance, projections, summaries),
                new RankingPage(entrance, rankings),
                new WhatIfPage(entrance, new WhatIfs(services)));
    }
}
