package org.kvant.web.admin;

import java.util.List;
import org.kvant.service.Services;
import org.kvant.web.Feature;

public final class AdminFeatures {
    private AdminFeatures() {}

    public static List<Feature> of(Services services) {
        return List.of();
    }
}
