package org.kvant.web.access;

import java.util.List;
import org.kvant.service.Core;
import org.kvant.web.Feature;

/** The features that every portal has, whatever it calculates. */
public final class AccessFeatures {
    private AccessFeatures() {}

    public static List<Feature> of(Core core, List<DemoLogin> demoLogins) {
        return List.of(new HomePages(), new SignInPages(core, demoLogins), new FirmPages(core), new Probes(core));
    }
}
