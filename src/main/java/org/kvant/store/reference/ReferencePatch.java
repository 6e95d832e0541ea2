package org.kvant.store.reference;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kvant.market.Contract;
import org.kvant.market.Price;
import org.kvant.market.Session;
import org.kvant.program.Participant;
import org.kvant.text.Place;

/** A change of reference data as each row before and after, so that it can be shown, made and undone. A stored format. */
public record ReferencePatch(
        List<Edit<Day>> days,
        List<Edit<Contract>> contracts,
        List<Edit<Price>> prices,
        List<Edit<Participant>> participants) {
    /** Only a provisional date can be a row with no session. */
    public record Day(LocalDate date, @Nullable Session session, boolean provisional) {}

    /** A side is absent where the row is not there. The place is that of a row whose rules are checked as it is stored. */
    public record Edit<T>(
            @Nullable T before, @Nullable T after, @Nullable Place place) {
        public T row() {
            return Objects.requireNonNull(after == null ? before : after);
        }
    }

    @JsonIgnore
    public boolean isEmpty() {
        return days.isEmpty() && contracts.isEmpty() && prices.isEmpty() && participants.isEmpty();
    }

    public ReferencePatch inverse() {
        return new ReferencePatch(inverse(days), inverse(contracts), inverse(prices), inverse(participants));
    }

    private static <T> List<Edit<T>> inverse(List<Edit<T>> edits) {
        return edits.stream()
                .map(edit -> new Edit<>(edit.after(), edit.before(), edit.place()))
                .toList();
    }
}
