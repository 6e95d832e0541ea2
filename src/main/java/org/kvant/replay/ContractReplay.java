package org.kvant.replay;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kvant.event.OrderEvents;
import org.kvant.event.OrderSink;
import org.kvant.event.Reports;
import org.kvant.market.Contract;
import org.kvant.obligation.Obligation;
import org.kvant.program.Participant;

/** One pass over a firm's rows in one contract and date, for each of its participants that must quote it. */
final class ContractReplay implements OrderSink {
    private final List<Quoter> quoters;
    private final TradeBatch trades;

    /**
     * A participant with a meter for each of its obligations in the contract.
     *
     * @param resting is kept up to date, if given
     */
    record MeteredParticipant(
            Participant participant,
            List<Meter> meters,
            @Nullable RestingOrders resting) {}

    record Result(List<Quoter.Result> quoters, List<Warning> warnings) {}

    private ContractReplay(List<Quoter> quoters, TradeBatch trades) {
        this.trades = trades;
        this.quoters = quoters;
    }

    /** The books last only as long as this call, so memory is bound by one contract per thread. */
    static Result run(List<MeteredParticipant> participants, Reports reports, int mostOrders) {
        Obligation any = participants.get(0).meters().get(0).obligation();
        LocalDate date = any.date();
        Contract contract = any.contract().orElseThrow();
        TradeBatch trades = new TradeBatch();
        RowWarnings rowWarnings = new RowWarnings(reports);
        Warnings warnings = new Warnings();
        List<Quoter> quoters = participants.stream()
                .map(metered -> new Quoter(metered, reports.accounts(), trades, rowWarnings, mostOrders))
                .toList();

        Runnable count = () -> quoters.forEach(quoter -> quoter.count(warnings));
        trades.read(reports, date, contract, count);
        reports.orders(date, contract, new ContractReplay(quoters, trades));
        quoters.forEach(Quoter::endDay);
        count.run();
        rowWarnings.list().forEach(warnings::add);
        return new Result(quoters.stream().map(Quoter::result).toList(), warnings.list());
    }

    @Override
    public void accept(OrderEvents events) {
        trades.accept(events);
        for (Quoter quoter : quoters) {
            quoter.accept(events);
        }
    }

    @Override
    public void clear(long timeNanos) {
        quoters.forEach(quoter -> quoter.clear(timeNanos));
    }
}
