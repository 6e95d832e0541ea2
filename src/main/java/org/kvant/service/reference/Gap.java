package org.kvant.service.reference;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kvant.market.ContractKind;
import org.kvant.market.TradingCalendar;
import org.kvant.obligation.Obligation;
import org.kvant.program.Instrument;
import org.kvant.text.Argument;
import org.kvant.text.Message;

/**
 * One missing piece of reference data.
 *
 * @param obligations how many wait on it, of all participants; none where the calendar is too short to tell
 * @param first the date of the first of them, as {@code last} is of the last
 */
public record Gap(Message why, Remedy remedy, @Nullable Integer obligations, LocalDate first, LocalDate last) {
    /** What would close it. */
    public sealed interface Remedy {}

    public record AddPrice(String contract, LocalDate date) implements Remedy {}

    public record AddContract(
            String asset,
            ContractKind kind,
            @Nullable BigDecimal strike,
            @Nullable LocalDate expiry) implements Remedy {}

    public record MendContracts(String asset) implements Remedy {}

    public record ExtendCalendar(LocalDate from) implements Remedy {}

    /** The engine says what it lacks in a message, whose arguments name the thing. */
    static Remedy remedy(Message why, Obligation obligation, TradingCalendar calendar) {
        Instrument instrument = obligation.row().instrument();
        return switch (why.key()) {
            case "obligation.no-price" ->
                new AddPrice(((Argument.Verbatim) why.arguments().get(0)).text(), date(why, 1));
            case "obligation.no-call" -> option(why, instrument, ContractKind.CALL);
            case "obligation.no-put" -> option(why, instrument, ContractKind.PUT);
            case "obligation.no-contract", "obligation.no-share" ->
                new AddContract(instrument.asset(), kind(instrument), null, null);
            case "obligation.no-previous-date" ->
                new ExtendCalendar(calendar.sessions().firstKey().minusDays(1));
            case "obligation.no-next-date", "obligation.calendar-short" ->
                new ExtendCalendar(calendar.sessions().lastKey().plusDays(1));
            default -> new MendContracts(instrument.asset());
        };
    }

    Gap plus(Gap other) {
        return new Gap(
                why,
                remedy,
                Objects.requireNonNull(obligations) + Objects.requireNonNull(other.obligations),
                Collections.min(List.of(first, other.first)),
                Collections.max(List.of(last, other.last)));
    }

    private static Remedy option(Message why, Instrument instrument, ContractKind kind) {
        return new AddContract(
                instrument.asset(), kind, ((Argument.Figure) why.arguments().get(1)).number(), date(why, 2));
    }

    private static LocalDate date(Message why, int argument) {
        return ((Argument.Day) why.arguments().get(argument)).date();
    }

    private static ContractKind kind(Instrument instrument) {
        return switch (instrument.kind()) {
            case FUTURE -> ContractKind.FUTURE;
            case OPTION -> ContractKind.CALL;
            case SHARE -> ContractKind.SHARE;
        };
    }
}
