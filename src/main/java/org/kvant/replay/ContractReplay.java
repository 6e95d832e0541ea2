package org.kvant.replay;

import java.time.LocalDate;
import java.util.List;
import org.kvant.event.OrderEvents;
import org.kvant.event.OrderSink;
import org.kvant.event.Reports;
import org.kvant.market.Contract;
import org.kvant.obligation.Obligation;
import org.kvant.program.Participant;

/** One pass over a firm's rows in one contract and date, for each of its participants that must quote it. */
final class ContractReplay implements OrderSink {
    private final List<Quoter> quoters;

    /** A participant with a meter for each of its obligations in the contract. */
    record Seat(Participant participant, List<Meter> meters) {}

    record Result(List<Quoter.Result> quoters, List<Warning> warnings) {}

    private ContractReplay(List<Quoter> quoters) {
        this.quoters = quoters;
    }

    /** The books last only as long as this call, so memory is bound by one contract per thread. */
    static Result run(List<Seat> seats, Reports reports, int mostOrders) {
        Obligation any = seats.get(0).meters().get(0).obligation();
        LocalDate date = any.date();
        Contract contract = any.contract().orElseThrow();
        TradeLedger ledger = new TradeLedger();
        RowWarnings rowWarnings = new RowWarnings(reports);
        Warnings warnings = new Warnings();
        List<Quoter> quoters = seats.stream()
                .map(seat -> new Quoter(seat, reports.accounts(), ledger, rowWarnings, mostOrders))
                .toList();

        reports.trades(date, contract, ledger::note);
        reports.orders(date, contract, new ContractReplay(quoters));
        quoters.forEach(Quoter::endDay);
        if (!ledger.isEmpty()) {
            reports.trades(date, contract, trade -> {
                for (Quoter quoter : quoters) {
                    if (trade.type().tradesCount() && quoter.has(trade.account())) {
                        quoter.accept(trade, warnings);
                    }
                }
            });
        }
        rowWarnings.list().forEach(warnings::add);
        return new Result(quoters.stream().map(Quoter::result).toList(), warnings.list());
    }

    @Override
    public void accept(OrderEvents events) {
        for (Quoter quoter : quoters) {
            quoter.accept(events);
        }
    }

    @Override
    public void clear(long timeNanos) {
        quoters.forEach(quoter -> quoter.clear(timeNanos));
    }
}
