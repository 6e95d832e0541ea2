package org.kvant.obligation;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.kvant.market.Contract;
import org.kvant.market.Contracts;
import org.kvant.program.Instrument;
import org.kvant.text.Message;

/** An instrument's contracts by last trading date, from which each trading day takes its expiry numbers. */
final class Expiries {
    private static final int HOLIDAY_SHIFT_DAYS = 3;

    private final Instrument instrument;
    private final NavigableMap<LocalDate, List<Contract>> byDate = new TreeMap<>();

    /** All the contracts of one last trading date: a future, a share, or a series of options. */
    record Series(LocalDate expiry, List<Contract> contracts) {}

    Expiries(Instrument instrument, Contracts contracts) {
        this.instrument = instrument;
        for (Contract contract : contracts.ofAsset(instrument.asset())) {
            LocalDate expiry =
                    instrument.expires() ? contract.expiry() : contract.neverExpires() ? LocalDate.MAX : null;
            if (expiry != null && instrument.isOf(contract.kind()) && isInMonths(expiry)) {
                byDate.computeIfAbsent(expiry, date -> new ArrayList<>()).add(contract);
            }
        }
        if (instrument.kind() == Instrument.Kind.OPTION && instrument.series() != Instrument.Series.ALL) {
            boolean monthly = instrument.series() == Instrument.Series.MONTHLY;
            List<LocalDate> others = byDate.keySet().stream()
                    .filter(expiry -> isMonthly(expiry) != monthly)
                    .toList();
            others.forEach(byDate::remove);
        }
    }

    Series numbered(int number, LocalDate tradingDay) {
        return byDate.tailMap(tradingDay, true).entrySet().stream()
                .skip(number - 1L)
                .findFirst()
                .map(entry -> new Series(entry.getKey(), entry.getValue()))
                .orElseThrow(() -> new MissingData(whyAbsent(number)));
    }

    /** The series that are numbered, by last trading date. */
    NavigableMap<LocalDate, List<Contract>> series() {
        return Collections.unmodifiableNavigableMap(byDate);
    }

    private Message whyAbsent(int number) {
        if (instrument.expires()) {
            return Message.of(
                    instrument.code().equals(instrument.asset())
                            ? "obligation.no-contract"
                            : "obligation.no-contract-of-asset",
                    instrument.code(),
                    instrument.asset(),
                    number);
        }
        return Message.of(
                instrument.perpetual() ? "obligation.no-perpetual" : "obligation.no-share", instrument.asset());
    }

    private boolean isInMonths(LocalDate expiry) {
        return !instrument.expires()
                || instrument.months().isEmpty()
                || instrument.months().contains(expiry.getMonthValue());
    }

    /** A weekly series may end a day or two before the monthly one; the month's own is the later. */
    private boolean isMonthly(LocalDate expiry) {
        LocalDate thirdThursday = expiry.with(TemporalAdjusters.dayOfWeekInMonth(3, DayOfWeek.THURSDAY));
        return expiry.equals(byDate.floorKey(thirdThursday))
                && !expiry.isBefore(thirdThursday.minusDays(HOLIDAY_SHIFT_DAYS));
    }
}
