package org.kvant.store.exchange;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kvant.market.Contract;
import org.kvant.market.Position;
import org.kvant.market.Price;
import org.kvant.market.Session;
import org.kvant.obligation.Excuse;
import org.kvant.program.Participant;

/** The exchange as a month's close found it. This is a stored format: its names must not change. */
public record FrozenExchange(
        Map<LocalDate, Session> sessions,
        List<Contract> contracts,
        List<Price> prices,
        List<Version> versions,
        List<Participant> participants,
        List<Excuse> excuses,
        List<Position> openInterest) {
    /** The first release had no open interest. */
    public FrozenExchange {
        openInterest = Objects.requireNonNullElse(openInterest, List.of());
    }

    public record Version(int number, @Nullable LocalDate effectiveFrom, String yaml) {}
}
