package org.kvant.web.upload;

import java.nio.charset.StandardCharsets;
import org.kvant.service.NotFound;
import org.kvant.service.upload.Mappings;
import org.kvant.store.Json;
import org.kvant.store.upload.MappingStore;
import org.kvant.store.upload.Upload;
import org.kvant.table.TablePreview;
import org.kvant.text.Message;
import org.kvant.web.Access;
import org.kvant.web.Export;
import org.kvant.web.Feature;
import org.kvant.web.Request;
import org.kvant.web.Routes;

public record MappingPages(Mappings mappings) implements Feature {
    @Override
    public void declare(Routes routes) {
        routes.get(
                "/uploads/{id}/mapping", Access.SIGNED_IN, request -> request.render("upload/mapping", guess(request)));
        routes.post("/uploads/{id}/mapping", Access.SIGNED_IN, this::submit);
        routes.get("/mappings/{id}", Access.SIGNED_IN, this::download);
        routes.post("/mappings/{id}/delete", Access.SIGNED_IN, this::delete);
    }

    private MappingForm guess(Request request) {
        long upload = request.id();
        TablePreview preview = mappings.preview(request.actor(), upload).orElseThrow(NotFound::new);
        return new MappingForm(upload, preview, preview.guess());
    }

    /** Every change of the form is posted, so that it can ask about the words of a newly chosen column. */
    private void submit(Request request) {
        MappingForm form = guess(request).read(request);
        if (request.form("save").isPresent() && form.problems().isEmpty()) {
            Upload again = mappings.saveAndRetry(request.actor(), form.upload(), form.mapping());
            request.done(Message.of("upload.mapping-saved", form.preview().file()), "/uploads/" + again.id());
        } else {
            request.render("upload/mapping", form);
        }
    }

    private void download(Request request) {
        long id = request.id();
        MappingStore.Saved saved = mappings.get(request.actor(), id);
        Export.download(
                request,
                "mapping-" + id + ".json",
                "application/json",
                Json.write(saved.mapping()).getBytes(StandardCharsets.UTF_8));
    }

    private void delete(Request request) {
        mappings.delete(request.actor(), request.id());
        request.redirect("/uploads");
    }
}
