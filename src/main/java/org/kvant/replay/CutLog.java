package org.kvant.replay;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.kvant.event.OrderEvents;
import org.kvant.event.OrderSink;
import org.kvant.event.Origin;
import org.kvant.event.Reports;
import org.kvant.event.Trade;
import org.kvant.market.Contract;
import org.kvant.obligation.Duty;
import org.kvant.obligation.Terms;
import org.kvant.program.Participant;

/** A firm's reports as if every order had gone at the moment its log stops. */
record CutLog(Reports reports, long stopNanos) implements Reports {
    private static final class LastRow implements OrderSink {
        private final List<String> accounts;
        private final Participant participant;
        private long timeNanos = Long.MIN_VALUE;
        private long origin;

        LastRow(List<String> accounts, Participant participant) {
            this.accounts = accounts;
            this.participant = participant;
        }

        @Override
        public void accept(OrderEvents events) {
            for (int at = events.size - 1; at >= 0 && events.times()[at] > timeNanos; at--) {
                if (participant.accounts().contains(accounts.get((int) events.accounts()[at]))) {
                    timeNanos = events.times()[at];
                    origin = events.origins()[at];
                }
            }
        }

        @Override
        public void clear(long sessionEndNanos) {
            // Only rows show that the log goes on.
        }
    }

    /** Null unless the log stops early, and presence is credited after that. */
    static Audit.@Nullable CutOff find(Replay replay, Duty duty, FirmDay day) {
        if (day.warnings().stream().noneMatch(warning -> warning.kind() == Warning.Kind.STOPS_EARLY)) {
            return null;
        }
        Reports reports = replay.reports();
        LastRow last = new LastRow(reports.accounts(), duty.participant());
        duty.obligations().stream()
                .flatMap(obligation -> obligation.known().stream())
                .map(Terms.Known::contract)
                .distinct()
                .forEach(contract -> reports.orders(day.date(), contract, last));
        if (last.timeNanos == Long.MIN_VALUE
                || duty.obligations().stream()
                        .allMatch(obligation ->
                                obligation.endNanos() - Replay.SUSPICIOUS_SILENCE_NANOS <= last.timeNanos)) {
            return null;
        }
        Map<String, Long> credited = new HashMap<>();
        day.of(duty.participant().id())
                .orElseThrow()
                .measurements()
                .forEach(each -> credited.put(each.basis(), each.presentNanos()));
        List<Measurement> shorter = new Replay(new CutLog(reports, last.timeNanos), replay.mostOrders())
                .measure(day.firm(), day.date(), List.of(duty)).participants().get(0).measurements().stream()
                        .filter(each -> each.presentNanos() < credited.getOrDefault(each.basis(), 0L))
                        .toList();
        return shorter.isEmpty() ? null : new Audit.CutOff(last.timeNanos, reports.origin(last.origin), shorter);
    }

    @Override
    public void orders(LocalDate date, Contract contract, OrderSink sink) {
        reports.orders(date, contract, new OrderSink() {
            @Override
            public void accept(OrderEvents events) {
                sink.accept(events);
            }

            @Override
            public void clear(long timeNanos) {
                sink.clear(Math.min(timeNanos, stopNanos));
            }
        });
        sink.clear(stopNanos);
    }

    @Override
    public void trades(LocalDate date, Contract contract, Consumer<Trade> sink) {
        // Presence does not depend on them.
    }

    @Override
    public List<String> accounts() {
        return reports.accounts();
    }

    @Override
    public Set<String> accountsWithOrders(LocalDate date) {
        return reports.accountsWithOrders(date);
    }

    @Override
    public long reachNanos(LocalDate date, List<String> accounts) {
        return stopNanos;
    }

    @Override
    public Set<String> accountsWithTrades(LocalDate date) {
        return Set.of();
    }

    @Override
    public Origin origin(long packed) {
        return reports.origin(packed);
    }
}
