package org.kvant.web.upload;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kvant.service.Actor;
import org.kvant.service.upload.Receipt;
import org.kvant.service.upload.Receipts;
import org.kvant.service.upload.Submission;
import org.kvant.service.upload.Submissions;
import org.kvant.service.upload.Uploads;
import org.kvant.store.upload.Upload;
import org.kvant.text.Language;
import org.kvant.text.Message;
import org.kvant.web.Access;
import org.kvant.web.Feature;
import org.kvant.web.Param;
import org.kvant.web.Request;
import org.kvant.web.Routes;

public record UploadApi(Uploads uploads, Submissions submissions, Receipts receipts) implements Feature {
    /** In place of a firm's id: the exchange's file of many firms. */
    public static final String MANY_FIRMS = "*";

    record State(
            long id,
            String name,
            String status,
            @Nullable String error,
            @Nullable Integer percent,
            List<String> warnings) {}

    @Override
    public void declare(Routes routes) {
        routes.post("/api/v1/uploads", Access.TOKEN, this::receive);
        routes.get(
                "/api/v1/uploads/{id}",
                Access.TOKEN,
                request -> request.json(state(request.actor(), uploads.get(request.actor(), request.id()))));
        routes.post("/api/v1/uploads/{id}/withdraw", Access.TOKEN, this::withdraw);
    }

    /** The request's body is the file. The upload page sends its files the same way. */
    public static Submissions.Taken take(Submissions submissions, Request request) {
        Actor actor = request.actor();
        String named = request.query("firm").text();
        Submission submission = new Submission(
                actor.isAdmin() && named.equals(MANY_FIRMS) ? null : actor.actingFor(named),
                actor.isAdmin(),
                request.query("complete").isTrue(),
                request.query("name").text(),
                request.query("replaces").orNull(Param::asLong),
                List.of());
        return submissions.take(
                actor,
                submission,
                request.context().bodyInputStream(),
                request.context().req().getContentLengthLong());
    }

    private void receive(Request request) {
        Upload upload = take(submissions, request).upload();
        request.context().status(202).header("Location", "/api/v1/uploads/" + upload.id());
        request.json(state(request.actor(), upload));
    }

    private void withdraw(Request request) {
        long id = request.id();
        submissions.withdraw(request.actor(), id);
        request.context().status(202);
        request.json(state(request.actor(), uploads.get(request.actor(), id)));
    }

    private State state(Actor actor, Upload upload) {
        List<Message> warnings = upload.status() == Upload.Status.ACCEPTED
                ? receipts.of(actor, upload.id()).map(Receipt::warnings).orElse(List.of())
                : List.of();
        return new State(
                upload.id(),
                upload.name(),
                upload.status().code(),
                upload.error() == null ? null : upload.error().in(Language.EN),
                uploads.processing(upload).percent(),
                warnings.stream().map(warning -> warning.in(Language.EN)).toList());
    }
}
