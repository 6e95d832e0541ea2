package org.kvant.service.overview;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kvant.store.access.Firm;
import org.kvant.text.Bilingual;
import org.kvant.text.Message;

/**
 * One month of all firms.
 *
 * @param over whether a missing report is now a miss
 * @param firms those in most trouble first
 */
public record Overview(
        boolean over, @Nullable Instant closedAt, List<FirmLine> firms, List<ProgramLine> programs, Money total) {
    /**
     * A sum over some participants.
     *
     * @param earned as calculated so far, without adjustments
     * @param expected at the month's end, without adjustments; none until all their projections are worked out
     * @param complete false if an obligation is not measurable
     */
    public record Money(
            BigDecimal earned,
            BigDecimal adjustments,
            @Nullable BigDecimal expected,
            boolean complete) {
        static final Money ZERO = new Money(BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO, true);

        public BigDecimal payable() {
            return earned.add(adjustments);
        }

        public @Nullable BigDecimal projected() {
            return expected == null ? null : expected.add(adjustments);
        }

        Money plus(Money other) {
            return new Money(
                    earned.add(other.earned),
                    adjustments.add(other.adjustments),
                    expected == null || other.expected == null ? null : expected.add(other.expected),
                    complete && other.complete);
        }
    }

    /**
     * One firm.
     *
     * @param unreported the dates before today on which a participant of it has no report
     * @param lost the instruments that pay nothing, in some quantum or at all
     * @param atRisk as on the firm's own desk, once the projections are worked out
     */
    public record FirmLine(
            Firm firm,
            int participants,
            @Nullable LocalDate reportedThrough,
            List<LocalDate> unreported,
            List<Message> lost,
            List<Message> atRisk,
            Money money) {}

    public record ProgramLine(String id, Bilingual name, int participants, Money money) {}

    public long upToDate() {
        return firms.stream().filter(line -> line.unreported().isEmpty()).count();
    }

    public long inTrouble() {
        return firms.stream()
                .filter(line -> !line.lost().isEmpty() || !line.atRisk().isEmpty())
                .count();
    }
}
