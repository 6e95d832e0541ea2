package org.kvant.service.desk;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kvant.program.Component;
import org.kvant.program.Instrument;
import org.kvant.reward.Exact;
import org.kvant.store.monthend.Adjustment;

/** A firm's reward lines without their explanations, and the adjustments that go with them. */
public record RewardSheet(List<Part> parts, List<Adjustment> adjustments) {
    /**
     * A line.
     *
     * @param lost whether the instrument counts as not rendered
     * @param pending for a prize that is not yet earned, what the places held now would pay
     */
    public record Line(
            Instrument instrument,
            Component component,
            BigDecimal amount,
            boolean complete,
            boolean lost,
            BigDecimal pending) {}

    /** One participant's lines. */
    public record Part(ParticipantLabel participantLabel, boolean reported, List<Line> lines) {
        /** Absent if the program pays no such component. */
        public @Nullable BigDecimal sum(Component component) {
            return lines.stream()
                    .filter(line -> line.component() == component)
                    .map(Line::amount)
                    .reduce(BigDecimal::add)
                    .orElse(null);
        }

        public BigDecimal total() {
            return Exact.sum(lines, Line::amount);
        }

        public boolean complete() {
            return lines.stream().allMatch(Line::complete);
        }
    }

    public Part part(String participant) {
        return parts.stream()
                .filter(part -> part.participantLabel().id().equals(participant))
                .findFirst()
                .orElseThrow();
    }

    public BigDecimal adjusted() {
        return Exact.sum(adjustments, Adjustment::amount);
    }

    public BigDecimal total() {
        return Exact.sum(parts, Part::total).add(adjusted());
    }

    public BigDecimal pending() {
        return Exact.sum(parts, part -> Exact.sum(part.lines(), Line::pending));
    }

    public boolean complete() {
        return parts.stream().allMatch(Part::complete);
    }
}
