package org.kvant.obligation;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.kvant.market.Contract;
import org.kvant.market.ContractKind;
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
            LocalDate expiry = contract.kind() == ContractKind.SHARE ? LocalDate.MAX : contract.expiry();
            if (expiry != null && instrument.isOf(contract.kind()) && isNumbered(expiry)) {
                byDate.computeIfAbsent(expiry, date -> new ArrayList<>()).add(contract);
            }
        }
        if (instrument.kind() == Instrument.Kind.OPTION) {
            // A weekly series may end a day or two before the monthly one; the month's own is the later.
            List<LocalDate> weekly =
                    byDate.keySet().stream().filter(this::hasLaterInMonth).toList();
            weekly.forEach(byDate::remove);
        }
    }

    Series numbered(int number, LocalDate tradingDay) {
        return byDate.tailMap(tradingDay, true).entrySet().stream()
                .skip(number - 1L)
                .findFirst()
                .map(entry -> new Series(entry.getKey(), entry.getValue()))
                .orElseThrow(() -> new MissingData(
                        instrument.kind() == Instrument.Kind.SHARE
                                ? Message.of("obligation.no-share", instrument.asset())
                                : Message.of("obligation.no-contract", instrument.code(), instrument.asset(), number)));
    }

    private boolean isNumbered(LocalDate expiry) {
        if (instrument.kind() == Instrument.Kind.SHARE) {
            return true;
        }
        if (!instrument.months().isEmpty() && !instrument.months().contains(expiry.getMonthValue())) {
            return false;
        }
        LocalDate thirdThursday = expiry.with(TemporalAdjusters.dayOfWeekInMonth(3, DayOfWeek.THURSDAY));
        return instrument.kind() != Instrument.Kind.OPTION
                || (!expiry.isAfter(thirdThursday) && !expiry.isBefore(thirdThursday.minusDays(HOLIDAY_SHIFT_DAYS)));
    }

    private boolean hasLaterInMonth(LocalDate expiry) {
        LocalDate next = byDate.higherKey(expiry);
        return next != null && YearMonth.from(next).equals(YearMonth.from(expiry));
    }
}
