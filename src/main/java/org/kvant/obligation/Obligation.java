package org.kvant.obligation;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Optional;
import org.kvant.market.Contract;
import org.kvant.market.FixedPrice;
import org.kvant.market.MoscowTime;
import org.kvant.program.Hours;
import org.kvant.program.Program;
import org.kvant.program.Row;

/**
 * What any participant of a program must quote in one contract and quantum of a date.
 *
 * @param program the version in force on the date
 * @param dayStart when the instrument's first quantum of the date begins; sufficient volume counts from then
 * @param basis everything that a measurement depends on, as text: a stored measurement is valid while this is equal
 */
public record Obligation(Program program, LocalDate date, Row row, LocalTime dayStart, Terms terms, String basis) {
    public static Obligation of(Program program, LocalDate date, Row row, LocalTime dayStart, Terms terms) {
        String basis = terms instanceof Terms.Known known
                ? String.join(
                        " ",
                        known.contract().code(),
                        dayStart.toString(),
                        row.quantum().hoursOn(date).toString(),
                        known.minSize() + (row.sizeInRoubles() ? "RUB" : ""),
                        basisOf(known.limit()))
                : "";
        return new Obligation(program, date, row, dayStart, terms, basis);
    }

    private static String basisOf(SpreadLimit limit) {
        if (limit instanceof SpreadLimit.InPrice inPrice) {
            SpreadLimit.Change change = inPrice.change();
            return plain(limit.initial())
                    + (change == null
                            ? ""
                            : " " + MoscowTime.dateTime(change.timeNanos()).toLocalTime() + " "
                                    + plain(change.limit()));
        }
        return plain(limit.initial()) + (((SpreadLimit.OfQuote) limit).ofMid() ? "%mid" : "%bid");
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }

    public String instrument() {
        return row.instrument().code();
    }

    public int quantum() {
        return row.quantum().number();
    }

    /** Empty when the contract list lacks it, or the price that would pick it. */
    public Optional<Contract> contract() {
        return Optional.ofNullable(terms.contract());
    }

    /** Empty when the obligation is not measurable. */
    public Optional<Terms.Known> known() {
        return terms instanceof Terms.Known known ? Optional.of(known) : Optional.empty();
    }

    public Hours hours() {
        return row.quantum().hoursOn(date);
    }

    public long startNanos() {
        return MoscowTime.nanos(date.atTime(hours().start()));
    }

    public long endNanos() {
        return MoscowTime.nanos(date.atTime(hours().end()));
    }

    public boolean holds(long timeNanos) {
        return timeNanos >= startNanos() && timeNanos < endNanos();
    }

    /** Whether an order of so many at a fixed price is of the minimum size by itself. */
    public boolean isQuoteSized(long quantity, long price) {
        long least = known().orElseThrow().minSize();
        return row.sizeInRoubles()
                ? FixedPrice.toDecimal(price)
                                .multiply(BigDecimal.valueOf(quantity))
                                .compareTo(BigDecimal.valueOf(least))
                        >= 0
                : quantity >= least;
    }

    public long requiredNanos() {
        return row.presence().min().nanosOf(hours().nanos());
    }
}
