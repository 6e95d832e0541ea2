package org.kvant.report;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.kvant.event.Action;
import org.kvant.market.Contract;

/** A made-up day in whole seconds, the finest that every format can hold. Quantities are in shares. */
record RandomDay(List<Order> orders, List<Event> events) {
    /** {@code cancelled} is null for an order that was filled or is still open. */
    record Order(
            long id,
            String account,
            Contract contract,
            boolean buy,
            BigDecimal price,
            long quantity,
            long left,
            LocalDateTime placed,
            LocalDateTime cancelled) {
        String number() {
            return Long.toUnsignedString(id);
        }

        long lots(long shares) {
            return shares / contract.sharesPerLot(Reading.DATE).orElse(1L);
        }

        <T> T side(T ifBuy, T ifSell) {
            return buy ? ifBuy : ifSell;
        }

        <T> T state(T open, T filled, T withdrawn) {
            return cancelled != null ? withdrawn : left == 0 ? filled : open;
        }
    }

    record Event(LocalDateTime time, Order order, Action action, long quantity, long left, long trade) {
        boolean passive() {
            return time.isAfter(order.placed());
        }

        String counterOrder() {
            return Long.toUnsignedString(order.id() + (passive() ? 1 : -1));
        }

        BigDecimal exchangeFee() {
            return BigDecimal.valueOf(trade % 997, 2);
        }

        BigDecimal clearingFee() {
            return BigDecimal.valueOf(trade % 311, 2);
        }

        BigDecimal fee() {
            return exchangeFee().add(clearingFee());
        }
    }

    static RandomDay of(Random random, int size) {
        RandomDay day = new RandomDay(new ArrayList<>(), new ArrayList<>());
        long id = List.of(1_000L, 1_892_947_028_292_403_201L, Long.parseUnsignedLong("9892947028292403201"))
                .get(random.nextInt(3));
        for (int count = 0; count < size; count++) {
            id += 3 + random.nextInt(9);
            day.addOrder(random, id);
        }
        day.events.sort(Comparator.comparing(Event::time));
        return day;
    }

    List<Event> fills() {
        return events.stream().filter(event -> event.action() == Action.FILL).toList();
    }

    private void addOrder(Random random, long id) {
        Contract contract = random.nextBoolean() ? Reading.FUTURE : Reading.SHARE;
        long lot = contract.sharesPerLot(Reading.DATE).orElse(1L);
        long fill = lot * (1 + random.nextInt(40));
        int fills = random.nextInt(4);
        long left = fills > 0 && random.nextBoolean() ? 0 : lot * (1 + random.nextInt(2_000));
        LocalDateTime placed = Reading.DATE.atTime(9, 50).plusSeconds(random.nextInt(1_200));
        LocalDateTime cancelled = left > 0 && random.nextInt(4) > 0 ? placed.plusSeconds(6 + random.nextInt(60)) : null;
        Order order = new Order(
                id,
                "A10" + random.nextInt(2),
                contract,
                random.nextBoolean(),
                BigDecimal.valueOf(1_000 + random.nextInt(900_000), 2 + random.nextInt(2)),
                left + fills * fill,
                left,
                placed,
                cancelled);
        orders.add(order);
        events.add(new Event(placed, order, Action.ADD, order.quantity(), order.quantity(), 0));
        LocalDateTime time = placed;
        for (int count = 1; count <= fills; count++) {
            // Equal fills in one second are what removing duplicates most easily loses.
            time = time.plusSeconds(random.nextInt(3));
            events.add(new Event(
                    time,
                    order,
                    Action.FILL,
                    fill,
                    order.quantity() - count * fill,
                    2_029_474_029_384_710_001L + events.size()));
        }
        if (cancelled != null) {
            events.add(new Event(cancelled, order, Action.CANCEL, left, 0, 0));
        }
    }
}
