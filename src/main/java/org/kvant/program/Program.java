package org.kvant.program;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kvant.text.Bilingual;

/**
 * One version of a program.
 *
 * @param rows the tables, unfolded to one row per instrument, quantum, expiry and strike
 * @param prorated whether allowances and fixed sums shrink with an enrolment that is narrow or short
 */
public record Program(
        String id,
        Bilingual name,
        List<Instrument> instruments,
        List<Row> rows,
        @Nullable MissRule misses,
        @Nullable Quorum quorum,
        List<Payment> payments,
        boolean prorated,
        Admission admission,
        List<Reading> readings) {

    public Optional<Instrument> instrument(String code) {
        return instruments.stream()
                .filter(instrument -> instrument.code().equals(code))
                .findFirst();
    }

    public List<Integer> quanta() {
        return rows.stream()
                .map(row -> row.quantum().number())
                .distinct()
                .sorted()
                .toList();
    }

    /** Whether any payment is for all of a participant's instruments together. */
    public boolean paysAsWhole() {
        return payments.stream().anyMatch(Payment::perProgram);
    }

    public boolean ratesOpenInterest() {
        return payments(Payment.Prize.class).stream()
                .anyMatch(prize -> prize.weights().openInterest().signum() > 0);
    }

    public <P extends Payment> List<P> payments(Class<P> kind) {
        return payments.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
