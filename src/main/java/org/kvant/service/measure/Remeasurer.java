package org.kvant.service.measure;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.kvant.store.result.UncheckedStore;
import org.kvant.store.upload.UploadStore;
import org.kvant.text.Refusal;

/** Brings a firm's measurements up to date after the exchange has changed something. */
public record Remeasurer(UncheckedStore unchecked, UploadStore uploads, Measurer measurer) {
    /** A date at a time, so that one whose files cannot be replayed under the new terms holds up no other. */
    public void run(String firm) {
        List<UncheckedStore.Unchecked> reached = unchecked.of(firm);
        SortedSet<LocalDate> dates = new TreeSet<>();
        reached.forEach(each -> dates.addAll(uploads.datesOf(firm, each.dates())));
        Map<LocalDate, Refusal> refusals = new LinkedHashMap<>();
        for (LocalDate date : dates) {
            try {
                measurer.apply(firm, List.of(date), Proposal.NONE, done -> {}, () -> {});
            } catch (Refusal refusal) {
                refusals.put(date, refusal);
            }
        }
        unchecked.settle(firm, reached, refusals.keySet());
        if (!refusals.isEmpty()) {
            throw refusals.values().iterator().next();
        }
    }
}
