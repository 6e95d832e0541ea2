package org.kvant.web.result;

import org.kvant.export.ResultFile;
import org.kvant.service.result.ResultFiles;
import org.kvant.web.Access;
import org.kvant.web.Feature;
import org.kvant.web.Routes;

public record ResultApi(ResultFiles files) implements Feature {
    @Override
    public void declare(Routes routes) {
        for (ResultFile file : ResultFile.values()) {
            routes.get(
                    "/api/v1/months/{month}/" + file.fileName(),
                    Access.TOKEN,
                    request -> request.context()
                            .contentType("text/csv; charset=utf-8")
                            .result(files.of(
                                    request.actor(), request.path("month").asMonth(), file)));
        }
    }
}
