package org.kvant.web.programs;

import java.util.List;
import org.kvant.service.Services;
import org.kvant.web.Feature;

public final class ProgramFeatures {
    private ProgramFeatures() {}

    public static List<Feature> of(Services services) {
        return List.of();
    }
}
