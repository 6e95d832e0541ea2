package org.kvant.web.reference;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kvant.service.reference.ReferenceUploads;
import org.kvant.store.reference.ReferenceReceipt;
import org.kvant.text.Language;
import org.kvant.text.Message;
import org.kvant.web.Access;
import org.kvant.web.Feature;
import org.kvant.web.Param;
import org.kvant.web.Request;
import org.kvant.web.Routes;

public record ReferenceApi(ReferenceUploads uploads) implements Feature {
    private static final int CONFLICT = 409;

    /** The id is that of the receipt, which only a stored change has. */
    record Taken(
            @Nullable Long id,
            String status,
            @Nullable String error,
            int added,
            int overwritten,
            List<String> changes,
            List<String> warnings) {}

    @Override
    public void declare(Routes routes) {
        routes.post("/api/v1/reference", Access.ADMIN_TOKEN, this::receive);
    }

    private void receive(Request request) {
        ReferenceUploads.Sent sent = uploads.send(
                request.actor(),
                request.query("name").text(),
                request.query("date").orNull(Param::asDate),
                request.query("overwrite").isTrue(),
                request.context().bodyInputStream());
        ReferenceReceipt receipt = sent.receipt();
        boolean refused = sent.id() == null && receipt.overwritten() > 0;
        if (refused) {
            request.context().status(CONFLICT);
        }
        request.json(new Taken(
                sent.id(),
                refused ? "refused" : sent.id() == null ? "unchanged" : "applied",
                refused
                        ? Message.of("reference.would-overwrite", receipt.overwritten())
                                .in(Language.EN)
                        : null,
                receipt.added(),
                receipt.overwritten(),
                english(receipt.changes()),
                english(receipt.remarks())));
    }

    private static List<String> english(List<Message> lines) {
        return lines.stream().map(line -> line.in(Language.EN)).toList();
    }
}
