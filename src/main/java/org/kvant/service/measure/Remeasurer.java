package org.kvant.service.measure;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.kvant.store.upload.UploadStore;
import org.kvant.text.Refusal;

/** Brings a firm's measurements up to date after the exchange has changed something. */
public record Remeasurer(UploadStore uploads, Measurer measurer) {
    /** A date at a time, so that one whose files cannot be replayed under the new terms holds up no other. */
    public void run(String firm) {
        List<Refusal> refusals = new ArrayList<>();
        for (LocalDate date : uploads.datesOf(firm)) {
            try {
                measurer.apply(firm, List.of(date), Proposal.NONE, done -> {}, () -> {});
            } catch (Refusal refusal) {
                refusals.add(refusal);
            }
        }
        if (!refusals.isEmpty()) {
            throw refusals.get(0);
        }
    }
}
