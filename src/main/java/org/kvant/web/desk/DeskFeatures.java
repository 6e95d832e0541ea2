package org.kvant.web.desk;

import java.util.List;
import org.kvant.service.Services;
import org.kvant.service.desk.Desks;
import org.kvant.service.desk.Glances;
import org.kvant.service.desk.HeatMaps;
import org.kvant.service.desk.Projections;
import org.kvant.service.desk.Rewards;
import org.kvant.service.desk.Standings;
import org.kvant.service.desk.UnitDetails;
import org.kvant.service.desk.WhatIfs;
import org.kvant.web.Feature;

public final class DeskFeatures {
    private DeskFeatures() {}

    public static List<Feature> of(Services services) {
        Entrance entrance = new Entrance(new Desks(services));
        Standings standings = new Standings();
        Rewards rewards = new Rewards(services.core());
        Glances glances = new Glances(standings, rewards);
        Projections projections = new Projections();
        return List.of(
                new MonthPage(entrance, glances, rewards),
                new CompliancePage(entrance, new HeatMaps(), projections),
                new ObligationPage(entrance, new UnitDetails(services)),
                new RewardPage(entrance, rewards),
                new ProjectionPage(entrance, projections, glances),
                new RankingPage(entrance, standings),
                new WhatIfPage(entrance, new WhatIfs(services)));
    }
}
