package org.kvant.web.programs;

import java.util.List;
import org.kvant.service.Core;
import org.kvant.service.Services;
import org.kvant.service.programs.DaySheets;
import org.kvant.service.programs.Drafts;
import org.kvant.service.programs.Impacts;
import org.kvant.service.programs.PublishedPrograms;
import org.kvant.service.programs.Publisher;
import org.kvant.web.Feature;

public final class ProgramFeatures {
    private ProgramFeatures() {}

    public static List<Feature> of(Services services) {
        Core core = services.core();
        PublishedPrograms catalogue = new PublishedPrograms(core, services.exchanges());
        Drafts drafts = new Drafts(core, catalogue);
        Publisher publisher = new Publisher(core, services.exchanges(), drafts);
        Impacts impacts = new Impacts(services, drafts, catalogue);
        return List.of(
                new ObligationPages(new DaySheets(core, services.exchanges()), catalogue, core.firms()),
                new ProgramPages(catalogue, drafts),
                new VersionPages(catalogue, publisher, impacts),
                new DraftPages(drafts),
                new ReviewPages(drafts, publisher, impacts),
                new ImpactPages(impacts));
    }
}
