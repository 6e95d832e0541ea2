package org.kvant.statement;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kvant.text.Bilingual;
import org.kvant.text.Message;

/**
 * A statement's first page: who is paid how much. A stored format: its names must not change.
 *
 * @param number none on a draft
 * @param corrects the month's earlier statements of this firm, oldest first
 * @param billing as it was at the issue; absent from the statements of releases that held none
 */
public record StatementSummary(
        @Nullable String number,
        Instant madeAt,
        Period period,
        String firm,
        String firmName,
        List<Service> services,
        List<Adjusted> adjustments,
        List<Earlier> corrects,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Billing billing) {

    /**
     * The sessions that count in the month.
     *
     * @param asOf the last date looked at, while the month runs
     */
    public record Period(
            YearMonth month,
            LocalDate first,
            LocalDate last,
            @Nullable LocalDate asOf) {}

    /**
     * One participant's month.
     *
     * @param rendered how many of its instruments count as rendered
     * @param complete false if an obligation is not measurable
     */
    public record Service(
            String participant,
            Bilingual program,
            int instruments,
            int rendered,
            boolean complete,
            BigDecimal amount) {}

    public record Adjusted(
            long id, String participant, Bilingual subject, String reason, Instant madeAt, BigDecimal amount) {}

    /** The total is what it made payable, with any VAT. */
    public record Earlier(String number, Instant madeAt, BigDecimal total) {}

    public YearMonth month() {
        return period.month();
    }

    public boolean draft() {
        return number == null;
    }

    public String finalNumber() {
        return Objects.requireNonNull(number, "A draft has no number");
    }

    public boolean complete() {
        return services.stream().allMatch(Service::complete);
    }

    public BigDecimal calculated() {
        return sum(services.stream().map(Service::amount));
    }

    public BigDecimal adjusted() {
        return sum(adjustments.stream().map(Adjusted::amount));
    }

    /** The reward with its adjustments, before any VAT is added. */
    public BigDecimal total() {
        return calculated().add(adjusted());
    }

    public Billing stated() {
        return Objects.requireNonNullElse(billing, Billing.NONE);
    }

    /** Absent where no admin has said how VAT applies. */
    public @Nullable BigDecimal vat() {
        Vat vat = stated().vat();
        return vat == null ? null : vat.on(total());
    }

    public BigDecimal payable() {
        Vat vat = stated().vat();
        return vat == null ? total() : vat.payable(total());
    }

    /** What a correcting statement adds to the one before it. */
    public BigDecimal change() {
        return payable().subtract(corrects.get(corrects.size() - 1).total());
    }

    public Message title() {
        if (number == null) {
            return Message.of("statement.title-draft");
        }
        return corrects.isEmpty()
                ? Message.of("statement.title", number)
                : Message.of("statement.title-correcting", number);
    }

    /** This draft made final. */
    public StatementSummary issued(String givenNumber, Instant at, List<Adjusted> current, Billing frozen) {
        return new StatementSummary(givenNumber, at, period, firm, firmName, services, current, List.of(), frozen);
    }

    /** The statement that follows this one, numbered after the first. */
    public StatementSummary corrected(Instant at, List<Adjusted> current, Billing frozen) {
        List<Earlier> earlier = Stream.concat(
                        corrects.stream(), Stream.of(new Earlier(finalNumber(), madeAt, payable())))
                .toList();
        return new StatementSummary(
                earlier.get(0).number() + "-" + earlier.size(),
                at,
                period,
                firm,
                firmName,
                services,
                current,
                earlier,
                frozen);
    }

    public static BigDecimal sum(Stream<BigDecimal> amounts) {
        return amounts.reduce(new BigDecimal("0.00"), BigDecimal::add);
    }
}
