package org.kvant.web.upload;

import java.util.List;
import org.kvant.service.Services;
import org.kvant.service.upload.Mappings;
import org.kvant.service.upload.Receipts;
import org.kvant.web.Feature;

public final class UploadFeatures {
    private UploadFeatures() {}

    public static List<Feature> of(Services services) {
        Mappings mappings = new Mappings(services.core(), services.uploads());
        Receipts receipts = new Receipts(services.core(), services.uploads(), services.exchanges(), services.tapes());
        return List.of(
                new UploadApi(services.uploads(), receipts),
                new UploadPages(services.core(), services.uploads(), mappings),
                new ReceiptPages(services.uploads(), receipts, mappings),
                new MappingPages(mappings));
    }
}
