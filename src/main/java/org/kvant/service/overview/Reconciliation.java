package org.kvant.service.overview;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.kvant.market.MoscowTime;
import org.kvant.obligation.Obligation;
import org.kvant.reward.Outcome;
import org.kvant.reward.Status;
import org.kvant.store.access.Firm;
import org.kvant.text.Message;
import org.kvant.text.Place;

/**
 * Where reports disagree in one month, as one reader may see it.
 *
 * @param firms those of which the exchange's files override a date
 * @param cutShort the dates with more disagreeing trades than are kept
 */
public record Reconciliation(List<FirmDates> firms, List<Mismatch> mismatches, List<LocalDate> cutShort) {
    /** The dates on which both the firm and the exchange have reported, and the obligations that came out differently. */
    public record FirmDates(Firm firm, List<LocalDate> compared, List<Divergence> divergences) {
        public List<LocalDate> agreeing() {
            Set<LocalDate> differing = divergences.stream()
                    .map(divergence -> divergence.obligation().date())
                    .collect(Collectors.toSet());
            return compared.stream().filter(date -> !differing.contains(date)).toList();
        }
    }

    public record Divergence(Firm firm, String participant, Obligation obligation, Figures own, Figures exchange) {
        public String contract() {
            return obligation.contract().orElseThrow().code();
        }
    }

    public record Figures(BigDecimal presenceSeconds, boolean met, BigDecimal activeFees, BigDecimal passiveFees) {
        static Figures of(Outcome outcome) {
            return new Figures(
                    MoscowTime.seconds(outcome.presentNanos()),
                    outcome.status() == Status.MET,
                    outcome.trading().activeFees().stripTrailingZeros(),
                    outcome.trading().passiveFees().stripTrailingZeros());
        }
    }

    public enum Field {
        TIME,
        PRICE,
        QUANTITY;

        public Message label() {
            return Message.of("overview.field." + name().toLowerCase(Locale.ROOT));
        }
    }

    /** A trade whose sides disagree. Only an admin is shown any. */
    public record Mismatch(
            LocalDate date, String contract, String tradeId, List<Field> differing, List<TradeSide> sides) {}

    /** One firm's report of a trade.  */
    public record TradeSide(Firm firm, boolean buys, LocalTime time, BigDecimal price, long quantity, Place place) {
        public Message source() {
            return Message.of("overview.file-line", place.file(), Long.toString(place.line()));
        }

        public Message direction() {
            return Message.of(buys ? "overview.buy" : "overview.sell");
        }
    }

    public List<Divergence> divergences() {
        return firms.stream().flatMap(each -> each.divergences().stream()).toList();
    }
}
