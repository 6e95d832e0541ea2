package org.kvant.reward;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.kvant.market.Contract;
import org.kvant.market.ContractKind;
import org.kvant.market.Session;
import org.kvant.obligation.Obligation;
import org.kvant.obligation.SpreadLimit;
import org.kvant.obligation.Terms;
import org.kvant.program.Component;
import org.kvant.program.Instrument;
import org.kvant.program.Participant;
import org.kvant.program.Payment;
import org.kvant.program.Presence;
import org.kvant.program.Program;
import org.kvant.program.Row;
import org.kvant.replay.LostTime;
import org.kvant.replay.Measurement;
import org.kvant.replay.Trading;
import org.kvant.text.Argument;
import org.kvant.text.Message;

/**
 * What a program pays in a model month, by the real calculation. The month has {@value #TRADING_DATES} trading dates and
 * {@value #WEEKEND_DATES} weekend sessions, and every row is obliged in all of its own. The firm takes the whole program, has
 * no rival, reaches every volume threshold, and pays the same fees on each obligation.
 *
 * @param pay by component, of those that the program has
 */
public record Trial(Conduct conduct, Map<Component, BigDecimal> pay) {
    private static final int TRADING_DATES = 21;
    private static final int WEEKEND_DATES = 8;
    private static final BigDecimal FEES = BigDecimal.valueOf(100);
    /** Long past, so that no program has special hours in it. */
    private static final YearMonth MONTH = YearMonth.of(2001, 1);

    private static final LostTime NOT_SPLIT = new LostTime(0, 0, 0, 0, 0, 0);

    public enum Conduct {
        /** It still takes others' quotes, and so pays active fees. */
        NEVER_QUOTES,
        AT_MINIMUM,
        FULL_SCORE;

        public Message label() {
            return Message.named("program.trial-", this);
        }
    }

    private record UnitKey(int quantum, int expiry) {}

    public static List<Trial> all(Program program) {
        return Stream.of(Conduct.values()).map(conduct -> of(program, conduct)).toList();
    }

    /** Empty unless the program pays a firm that never quotes. */
    public static Optional<Message> warning(Program program) {
        BigDecimal paid = of(program, Conduct.NEVER_QUOTES).total();
        if (paid.signum() == 0) {
            return Optional.empty();
        }
        boolean meantFlat = program.payments(Payment.FixedSum.class).stream()
                .anyMatch(fixed -> fixed.low().compareTo(fixed.high()) == 0);
        return Optional.of(Message.of(
                meantFlat ? "program.trial-warning-flat" : "program.trial-warning", new Argument.Roubles(paid)));
    }

    /** The model month in words, and what it may not show: caps and flat sums that are repeated for each instrument. */
    public static List<Message> notes(Program program) {
        List<Message> notes = new ArrayList<>(
                List.of(Message.of("program.trial-model", TRADING_DATES, WEEKEND_DATES, new Argument.Roubles(FEES))));
        for (Payment payment : program.payments()) {
            long instruments = program.rows().stream()
                    .filter(payment.scope()::covers)
                    .map(Row::instrument)
                    .distinct()
                    .count();
            BigDecimal sum = payment instanceof Payment.Rebate rebate
                    ? rebate.cap()
                    : payment instanceof Payment.Flat flat ? flat.sum() : null;
            if (sum != null && instruments > 1 && !payment.perProgram()) {
                notes.add(Message.of(
                        payment instanceof Payment.Flat ? "program.trial-sum-each" : "program.trial-cap-each",
                        payment.clause(),
                        new Argument.Roubles(sum),
                        instruments,
                        new Argument.Roubles(sum.multiply(BigDecimal.valueOf(instruments)))));
            }
        }
        return notes;
    }

    public BigDecimal total() {
        return Exact.sum(pay.values(), amount -> amount).setScale(2);
    }

    private static Trial of(Program program, Conduct conduct) {
        long volume = program.payments(Payment.FixedSum.class).stream()
                .mapToLong(fixed -> Objects.requireNonNullElse(fixed.minVolume(), 0L))
                .max()
                .orElse(0);
        List<InstrumentMonth> instruments = program.instruments().stream()
                .map(instrument -> InstrumentMonth.of(
                        program, units(program, instrument, conduct), Map.of(MONTH.atDay(1), volume), Background.NONE))
                .toList();
        Map<Background.Held, Long> positions = new HashMap<>();
        if (program.ratesOpenInterest()) {
            instruments.stream()
                    .flatMap(instrument -> instrument.units().stream())
                    .forEach(unit -> positions.put(
                            new Background.Held(unit.date(), unit.first().basis()), 1L));
        }
        Participant firm = new Participant(
                "trial", "trial", program.id(), List.of(), List.of(), List.of(), MONTH.atDay(1), null, null);
        ParticipantMonth month = ParticipantMonth.of(
                firm, program, instruments, List.of(), new Background(List.of(), positions, Map.of()));
        Map<Component, BigDecimal> pay = new EnumMap<>(Component.class);
        new MonthResult(MONTH, Horizon.OVER, List.of(month), new MatchedVolumes(List.of()))
                .lines(month)
                .forEach(line -> pay.merge(line.component(), line.amount(), BigDecimal::add));
        return new Trial(conduct, pay);
    }

    private static List<Unit> units(Program program, Instrument instrument, Conduct conduct) {
        List<Row> rows = program.rows().stream()
                .filter(row -> row.instrument().equals(instrument))
                .toList();
        List<Unit> units = new ArrayList<>();
        for (int day = 1; day <= TRADING_DATES + WEEKEND_DATES; day++) {
            Session session = day <= TRADING_DATES ? Session.TRADING : Session.WEEKEND;
            Map<UnitKey, List<Outcome>> grouped = new LinkedHashMap<>();
            for (Row row : rows) {
                if (row.quantum().session() == session) {
                    grouped.computeIfAbsent(new UnitKey(row.quantum().number(), row.expiry()), key -> new ArrayList<>())
                            .add(outcome(obligation(program, row, MONTH.atDay(day)), conduct));
                }
            }
            grouped.values().forEach(outcomes -> units.add(Unit.of(outcomes)));
        }
        return units;
    }

    private static Obligation obligation(Program program, Row row, LocalDate date) {
        String code = row.instrument().code();
        Contract contract =
                new Contract(code, code, ContractKind.FUTURE, null, BigDecimal.ONE, null, null, null, List.of());
        return new Obligation(
                program,
                date,
                row,
                LocalTime.MIN,
                new Terms.Known(contract, new SpreadLimit.InPrice(BigDecimal.ONE, null), row.size(), null, List.of()),
                code);
    }

    private static Outcome outcome(Obligation obligation, Conduct conduct) {
        long whole = obligation.hours().nanos();
        BigDecimal ladderMin =
                Objects.requireNonNullElse(obligation.row().presence().ladderMin(), BigDecimal.ZERO);
        long present = switch (conduct) {
            case NEVER_QUOTES -> 0;
            case AT_MINIMUM -> Math.max(obligation.requiredNanos(), new Presence.Share(ladderMin).nanosOf(whole));
            case FULL_SCORE -> whole;
        };
        Trading trading = present == 0
                ? new Trading(FEES, BigDecimal.ZERO, BigDecimal.ZERO, 0, 0)
                : new Trading(FEES, FEES, FEES, 1, 0);
        return new Outcome(
                obligation,
                present == 0 ? Status.MISSED : Status.MET,
                new Measurement(obligation.basis(), present, NOT_SPLIT, (double) present / whole, trading));
    }
}
