package org.kvant.web.today;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.IOException;
import java.io.InputStream;
import java.time.DateTimeException;
import java.util.List;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import org.kvant.export.LiveRow;
import org.kvant.input.Moments;
import org.kvant.live.Standing;
import org.kvant.service.FieldRefusal;
import org.kvant.service.today.LiveDays;
import org.kvant.service.today.Streams;
import org.kvant.store.today.LogStream;
import org.kvant.text.Language;
import org.kvant.text.Message;
import org.kvant.web.Access;
import org.kvant.web.Feature;
import org.kvant.web.Request;
import org.kvant.web.Routes;

public record LiveApi(Streams streams, LiveDays live) implements Feature {
    private static final long MOST_SKIPPED_BYTES = 4 << 20;

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Held(
            long offset, @Nullable String error, @Nullable String warning) {}

    record Finished(@Nullable Long id, @Nullable String error) {}

    @Override
    public void declare(Routes routes) {
        routes.post("/api/v1/streams/{name}", Access.TOKEN, this::append);
        routes.post("/api/v1/streams/{name}/finish", Access.TOKEN, this::finish);
        routes.get(
                "/api/v1/live.csv",
                Access.TOKEN,
                request -> request.context()
                        .contentType("text/csv; charset=utf-8")
                        .result(LiveRow.csv(standings(request))));
        routes.get(
                "/api/v1/live.json",
                Access.TOKEN,
                request -> request.json(
                        standings(request).stream().map(LiveRow::of).toList()));
    }

    private void append(Request request) throws IOException {
        long offset = request.query("offset").asLong();
        if (offset < 0) {
            throw new FieldRefusal("offset", Message.of("today.negative-offset"));
        }
        InputStream body = request.context().bodyInputStream();
        Streams.Appended appended;
        try {
            appended = streams.append(request.actor(), request.path("name").text(), offset, body);
        } finally {
            // A sender that is still writing would miss the answer, and so try the same again.
            IOUtils.skip(body, MOST_SKIPPED_BYTES);
        }
        if (appended.conflict() != null) {
            request.context().status(409);
        }
        request.json(new Held(appended.offset(), english(appended.conflict()), english(appended.warning())));
    }

    private void finish(Request request) {
        LogStream ended = streams.finish(request.actor(), request.path("name").text());
        request.context().status(202).header("Location", "/api/v1/uploads/" + ended.upload());
        request.json(new Finished(ended.upload(), english(ended.error())));
    }

    private List<Standing> standings(Request request) {
        String at = request.query("at").text();
        try {
            return live.standings(request.actor(), at.isEmpty() ? null : Moments.inMoscow(at));
        } catch (DateTimeException e) {
            throw new FieldRefusal("at", Message.of("today.not-a-moment", at));
        }
    }

    private static @Nullable String english(@Nullable Message message) {
        return message == null ? null : message.in(Language.EN);
    }
}
