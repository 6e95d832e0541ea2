package org.kvant.web.trust;

import java.time.LocalDate;
import java.util.List;
import org.kvant.service.trust.CheckFiles;
import org.kvant.store.trust.CheckFile;
import org.kvant.web.Access;
import org.kvant.web.Feature;
import org.kvant.web.Request;
import org.kvant.web.Routes;

public record CheckApi(CheckFiles files) implements Feature {
    record Loaded(
            long id,
            String name,
            String sha256,
            boolean complete,
            List<LocalDate> dates,
            long presenceRows,
            long volumeRows,
            long tradeRows,
            long ignoredRows) {
        static Loaded of(CheckFile file) {
            CheckFile.Receipt of = file.receipt();
            return new Loaded(
                    file.id(),
                    of.name(),
                    of.sha256(),
                    of.complete(),
                    of.dates(),
                    of.presenceRows(),
                    of.volumeRows(),
                    of.tradeRows(),
                    of.ignored());
        }
    }

    @Override
    public void declare(Routes routes) {
        routes.post("/api/v1/checks", Access.TOKEN, request -> request.json(Loaded.of(load(files, request))));
        routes.get("/api/v1/checks", Access.TOKEN, this::list);
        routes.post("/api/v1/checks/{id}/remove", Access.TOKEN, request -> {
            files.remove(request.actor(), request.id());
            list(request);
        });
    }

    /** The request's body is the file. The page sends its files the same way. */
    static CheckFile load(CheckFiles files, Request request) {
        return files.load(
                request.actor(),
                request.query("name").text(),
                request.query("complete").isTrue(),
                request.context().bodyInputStream());
    }

    private void list(Request request) {
        request.json(files.list(request.actor()).stream().map(Loaded::of).toList());
    }
}
