package org.kvant.statement;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kvant.text.Bilingual;
import org.kvant.text.Message;

/** A statement's annexes: how each sum came about, and from what. A stored format: its names must not change. */
public record Detail(
        List<Part> participants,
        List<SourceFile> files,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Reliance grounds) {
    /** Whose word the calculated reward rests on. The first release's statements do not say. */
    public record Reliance(BigDecimal recorded, BigDecimal confirmed, BigDecimal unconfirmed, List<Doubted> doubts) {
        public List<Share> shares() {
            return List.of(
                    new Share(Message.of("trust.recorded"), recorded),
                    new Share(Message.of("trust.confirmed"), confirmed),
                    new Share(Message.of("trust.unconfirmed"), unconfirmed));
        }
    }

    public record Share(Message word, BigDecimal amount) {}

    /** The reason and the moment are those of a ruling, if there is one. */
    public record Doubted(
            Bilingual what,
            BigDecimal worth,
            Bilingual verdict,
            @Nullable String reason,
            @Nullable Instant decidedAt) {}

    /**
     * One participant.
     *
     * @param quorum absent unless the program counts whole dates
     */
    public record Part(
            String participant,
            Bilingual program,
            List<String> accounts,
            List<Version> versions,
            List<Item> instruments,
            @Nullable DateQuorum quorum) {
        public BigDecimal total() {
            return StatementSummary.sum(instruments.stream().map(Item::total));
        }
    }

    /** The hash is of the version's YAML text. */
    public record Version(int number, @Nullable LocalDate effectiveFrom, String sha256) {}

    public record DateQuorum(int dates, int met, int needed, List<LocalDate> failed) {}

    /**
     * One instrument of a participant.
     *
     * @param reasons why it, or one of its quanta, counts as not rendered
     */
    public record Item(
            String code,
            Bilingual name,
            boolean rendered,
            List<Bilingual> reasons,
            List<Line> lines,
            List<Counter> counters,
            List<LeaguePlace> places,
            List<Day> days) {
        public BigDecimal total() {
            return StatementSummary.sum(lines.stream().map(Line::amount));
        }

        /** Lines that pay nothing though the services count as rendered. A prize is explained by its places. */
        public List<Line> unpaid() {
            return lines.stream()
                    .filter(line -> rendered
                            && line.amount().signum() == 0
                            && !line.component().equals("prize"))
                    .toList();
        }

        public long missed() {
            return days.stream().filter(day -> day.result().isMiss()).count();
        }

        public Message verdict() {
            if (!rendered) {
                return Message.of("statement.not-rendered");
            }
            return reasons.isEmpty() ? Message.of("statement.rendered") : Message.of("statement.partly-rendered");
        }
    }

    public record Line(String component, Bilingual label, BigDecimal amount, Bilingual basis) {}

    /** With no expiry, the expiries of the quantum share the allowance. */
    public record Counter(int quantum, @Nullable Integer expiry, List<LocalDate> missed, int allowed) {}

    /** The rating is absent until a report has come, and the place if the participant takes none. */
    public record LeaguePlace(
            Bilingual league,
            @Nullable Integer place,
            int placed,
            @Nullable BigDecimal rating,
            BigDecimal prize) {}

    /**
     * An expiry in one quantum of a date. For a ladder of strikes, seconds are sums and shares are means.
     *
     * @param measured absent with no report
     */
    public record Day(
            LocalDate date,
            boolean weekend,
            int quantum,
            int expiry,
            String contract,
            Result result,
            BigDecimal requiredShare,
            BigDecimal requiredSeconds,
            @Nullable Measured measured) {}

    public record Measured(
            BigDecimal share, BigDecimal seconds, BigDecimal score, BigDecimal activeFees, BigDecimal passiveFees) {}

    /** The exchange's file for many firms has no name here, for that could tell of the others. */
    public record SourceFile(
            @Nullable String name,
            boolean fromExchange,
            String sha256,
            Instant uploadedAt,
            LocalDate first,
            LocalDate last) {
        public Message label() {
            if (name == null) {
                return Message.of("statement.file-of-many");
            }
            return fromExchange
                    ? Message.of("statement.file-of-exchange", name)
                    : Message.of("statement.file-of-firm", name);
        }
    }
}
