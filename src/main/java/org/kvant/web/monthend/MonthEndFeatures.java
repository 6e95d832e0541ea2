package org.kvant.web.monthend;

import java.util.List;
import org.kvant.service.Services;
import org.kvant.web.Feature;

public final class MonthEndFeatures {
    private MonthEndFeatures() {}

    public static List<Feature> of(Services services) {
        return List.of();
    }
}
