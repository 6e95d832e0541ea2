package org.kvant.web.desk;

import java.util.List;
import org.kvant.service.Services;
import org.kvant.web.Feature;

public final class DeskFeatures {
    private DeskFeatures() {}

    public static List<Feature> of(Services services) {
        return List.of();
    }
}
