package org.kvant.replay;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kvant.event.Action;
import org.kvant.event.OrderEvent;
import org.kvant.event.OrderSink;
import org.kvant.event.OrderType;
import org.kvant.event.Origin;
import org.kvant.event.Reports;
import org.kvant.event.Trade;
import org.kvant.market.Contract;
import org.kvant.market.FixedPrice;
import org.kvant.market.MoscowTime;
import org.kvant.obligation.Obligation;
import org.kvant.program.Participant;

/** One pass over a firm's rows in one contract and date, for each of its participants that must quote it. */
final class ContractReplay implements OrderSink {
    private static final BigDecimal FAR_SHARE = new BigDecimal("0.25");

    private final LocalDate date;
    private final Contract contract;
    private final Reports reports;
    private final int mostOrders;
    private final long dayStartNanos;
    private final long tick;
    private final RowWarnings rowWarnings;
    private final Warnings warnings = new Warnings();
    private final TradeLedger ledger = new TradeLedger();
    private final List<Quoter> quoters = new ArrayList<>();
    private Quoter[][] quotersByAccount = {};
    private long lowestNear = Long.MIN_VALUE;
    private long highestNear = Long.MAX_VALUE;

    /** A moment of the log, with its row. */
    record Mark(long timeNanos, Origin origin) {}

    /** One participant's part of the pass. */
    final class Quoter {
        final Participant participant;
        final BookReplay book;
        private final List<Meter> meters;
        private final List<Trading> trading;
        private @Nullable Mark first;
        private long lastNanos;
        private int lastFile;
        private long lastLine;
        private boolean filled;

        private Quoter(Participant participant, List<Meter> meters) {
            this.participant = participant;
            this.meters = meters;
            book = new BookReplay(meters, rowWarnings, mostOrders);
            trading = new ArrayList<>(Collections.nCopies(meters.size(), Trading.NONE));
        }

        List<Measurement> measurements() {
            List<Measurement> measurements = new ArrayList<>();
            for (int index = 0; index < meters.size(); index++) {
                measurements.add(meters.get(index).measurement(trading.get(index)));
            }
            return measurements;
        }

        @Nullable
        Mark first() {
            return first;
        }

        @Nullable
        Mark last() {
            return first == null ? null : new Mark(lastNanos, reports.origin(lastFile, lastLine));
        }

        boolean filled() {
            return filled;
        }

        private void accept(OrderEvent event) {
            if (first == null) {
                first = new Mark(event.timeNanos, reports.origin(event.file, event.line));
            }
            lastNanos = event.timeNanos;
            lastFile = event.file;
            lastLine = event.line;
            filled |= event.action == Action.FILL && event.timeNanos >= dayStartNanos;
            book.accept(event);
        }

        private void accept(Trade trade) {
            for (int index = 0; index < meters.size(); index++) {
                trading.set(
                        index,
                        trading.get(index)
                                .plus(ledger.share(trade, meters.get(index).obligation(), warnings)));
            }
        }
    }

    ContractReplay(LocalDate date, Contract contract, Reports reports, int mostOrders) {
        this.date = date;
        this.contract = contract;
        this.reports = reports;
        this.mostOrders = mostOrders;
        dayStartNanos = MoscowTime.startOf(date);
        tick = Math.max(1, FixedPrice.floor(contract.tick()));
        rowWarnings = new RowWarnings(reports);
    }

    Quoter join(Participant participant, List<Meter> meters) {
        Quoter quoter = new Quoter(participant, meters);
        quoters.add(quoter);
        meters.stream()
                .map(Meter::obligation)
                .map(Obligation::known)
                .map(terms -> terms.orElseThrow().referencePrice())
                .filter(Objects::nonNull)
                .findFirst()
                .ifPresent(price -> {
                    lowestNear = FixedPrice.floor(price.subtract(price.abs().multiply(FAR_SHARE)));
                    highestNear = FixedPrice.floor(price.add(price.abs().multiply(FAR_SHARE)));
                });
        return quoter;
    }

    void run() {
        quotersByAccount = reports.accounts().stream()
                .map(account -> quoters.stream()
                        .filter(quoter -> quoter.participant.accounts().contains(account))
                        .toArray(Quoter[]::new))
                .toArray(Quoter[][]::new);
        reports.trades(date, contract, ledger::note);
        reports.orders(date, contract, this);
        quoters.forEach(quoter -> quoter.book.advanceTo(dayStartNanos + MoscowTime.DAY_NANOS));
        reports.trades(date, contract, trade -> {
            for (Quoter quoter : quoters) {
                if (trade.type().tradesCount() && quoter.participant.accounts().contains(trade.account())) {
                    quoter.accept(trade);
                }
            }
        });
        rowWarnings.list().forEach(warnings::add);
    }

    List<Quoter> quoters() {
        return quoters;
    }

    List<Warning> warnings() {
        return warnings.list();
    }

    @Override
    public void accept(OrderEvent event) {
        Quoter[] concerned = quotersByAccount[event.account];
        if (concerned.length > 0) {
            inspect(event);
        }
        for (Quoter quoter : concerned) {
            quoter.accept(event);
        }
    }

    @Override
    public void clear(long timeNanos) {
        quoters.forEach(quoter -> quoter.book.clear(timeNanos));
    }

    private void inspect(OrderEvent event) {
        if (event.action == Action.ADD && !ledger.isEmpty()) {
            ledger.placed(event.orderId, event.quantity);
        }
        if (event.timeNanos < dayStartNanos) {
            return;
        }
        if (event.action == Action.ADD && event.type == OrderType.LIMIT) {
            if (event.price < lowestNear || event.price > highestNear) {
                rowWarnings.add(Warning.Kind.FAR_PRICE, event.file, event.line);
            }
            if (event.price % tick != 0) {
                rowWarnings.add(Warning.Kind.OFF_TICK, event.file, event.line);
            }
        } else if (event.action == Action.FILL && event.type.tradesCount() && !ledger.hasTrade(event.orderId)) {
            rowWarnings.add(Warning.Kind.FILL_WITHOUT_TRADE, event.file, event.line);
        }
    }
}
