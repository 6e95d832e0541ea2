package org.kvant.report.fix;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kvant.event.OrderType;
import org.kvant.input.Correction;
import org.kvant.input.Remark;
import org.kvant.tape.TapeRow;
import org.kvant.tape.TapeWriter;
import org.kvant.tape.TrackKind;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Refusal;

/** The orders of a log that are still open, and the ways to find one from a message that does not give its number. */
final class OpenOrders {
    static final int MOST = 200_000;
    /** Orders looked at in all searches, so that no log takes time by the square of its length. */
    private static final long MOST_SEARCHED = 200_000_000;

    private static final Pattern NUMBER = Pattern.compile("\\d{1,19}");

    private final TapeWriter tape;
    private final Map<Long, FixOrder> open = new LinkedHashMap<>();
    /** By the firm's own number. A closed order stays, for its replace may be sent again. */
    private final ClientNumbers numbers;
    /** By the firm's number for a replace that has been asked for, the order to be replaced. */
    private final ClientNumbers announced;

    private final Map<Long, Long> byFirstNumber = new LinkedHashMap<>();
    /** Replaces whose old order has not been seen, by the firm's number for it: the log may run backwards. */
    private final Map<String, Ending> early = new LinkedHashMap<>();
    /** Orders that a mass cancel has covered. Each ends so only if no later message is about it. */
    private final Map<Long, Ending> covered = new LinkedHashMap<>();

    private final Set<Long> anticipated = new HashSet<>();
    private final int remembered;

    private long searched;
    private boolean multiDaySeen;

    /** A cancel that waits to be written. */
    record Ending(TrackKind kind, String contract, long session, TapeRow cancel, Place place) {}

    /** Takes how many of the firm's own numbers to keep. */
    OpenOrders(TapeWriter tape, int remembered) {
        this.remembered = remembered;
        this.tape = tape;
        numbers = new ClientNumbers(remembered);
        announced = new ClientNumbers(remembered);
    }

    /** The order that a message is about. No mass cancel has ended it, then. */
    @Nullable
    FixOrder mentioned(long id) {
        if (!covered.isEmpty()) {
            covered.remove(id);
            anticipated.remove(id);
        }
        return open.get(id);
    }

    /** Empty once the log has used up its searches. */
    Optional<Stream<FixOrder>> search() {
        searched += open.size();
        return searched > MOST_SEARCHED ? Optional.empty() : Optional.of(open.values().stream());
    }

    void opened(FixOrder order, String clientId) {
        Ending replace = early.isEmpty() ? null : early.get(clientId);
        // A firm may use the same numbers again the next day, so only a later replace is this order's.
        if (replace != null
                && replace.cancel().timeNanos >= order.timeNanos()
                && replace.cancel().orderId != order.id()) {
            early.remove(clientId);
            replace.cancel().orderId = order.id();
            write(replace);
            return;
        }
        multiDaySeen |= order.multiDay();
        remember(open, order.id(), order, MOST);
        if (order.firstId() != order.id()) {
            remember(byFirstNumber, order.firstId(), order.id(), remembered);
        }
        if (!clientId.isEmpty()) {
            numbers.put(clientId, order.id());
        }
    }

    void closed(long id) {
        open.remove(id);
    }

    /** Takes the firm's request, or the gateway's word that it is pending. */
    void announceReplace(FixMessage message) {
        long old = NUMBER.matcher(message.text(Tag.ORDER)).matches()
                ? message.orderNumber(Tag.ORDER)
                : numbers.get(message.text(Tag.OLD_CLIENT_ORDER));
        if (message.has(Tag.CLIENT_ORDER) && old != TapeRow.UNKNOWN) {
            announced.put(message.code(Tag.CLIENT_ORDER), old);
        }
    }

    /** The number of the order that a replace ends, or {@link TapeRow#UNKNOWN}. */
    long replacedBy(FixMessage message, FixOrder replacement) {
        if (message.has(Tag.OLD_ORDER)) {
            return message.orderNumber(Tag.OLD_ORDER);
        }
        long named = numbers.get(message.text(Tag.OLD_CLIENT_ORDER));
        named = named == TapeRow.UNKNOWN ? announced.get(message.text(Tag.CLIENT_ORDER)) : named;
        if (named != TapeRow.UNKNOWN || message.has(Tag.OLD_CLIENT_ORDER)) {
            return named;
        }
        // A broker's replace names nothing. It can still be told where there is only one order that it may be of.
        FixOrder sameClientId = open.get(numbers.get(message.text(Tag.CLIENT_ORDER)));
        List<FixOrder> possible = (sameClientId == null ? search().orElse(Stream.empty()) : Stream.of(sameClientId))
                .filter(order ->
                        precedes(order, replacement) && order.contract().equals(replacement.contract()))
                .limit(2)
                .toList();
        return possible.size() == 1 ? possible.get(0).id() : TapeRow.UNKNOWN;
    }

    /** The multi-day order that a new one takes the place of. The clearing sends no cancel for it. */
    Optional<FixOrder> relistedAs(FixOrder order, FixMessage message) {
        boolean numbered = order.firstId() != order.id();
        if (!numbered && !multiDaySeen && !order.multiDay()) {
            return Optional.empty();
        }
        long id = numbered
                ? byFirstNumber.getOrDefault(order.firstId(), order.firstId())
                : numbers.get(message.text(Tag.CLIENT_ORDER));
        return Optional.ofNullable(open.get(id))
                .filter(old -> precedes(old, order) && (numbered || old.multiDay() || order.multiDay()));
    }

    void replacedUnknown(FixMessage message, Ending ending) {
        if (!message.has(Tag.OLD_CLIENT_ORDER)) {
            tape.remarks().add(Remark.UNKNOWN_REPLACED, message.place());
            return;
        }
        early.put(message.code(Tag.OLD_CLIENT_ORDER), ending);
        if (early.size() > MOST) {
            throw new Refusal(message.place(), Message.of("report.replaces-without-orders", MOST));
        }
    }

    void cover(FixOrder order, long timeNanos, Place place) {
        covered.putIfAbsent(
                order.id(),
                new Ending(
                        TrackKind.EVENTS,
                        order.contract(),
                        order.session(),
                        order.cancel(tape, timeNanos, place),
                        place));
        if (covered.size() > MOST) {
            endCovered();
        }
    }

    boolean isCovered(FixOrder order) {
        return covered.containsKey(order.id());
    }

    /** A log that is being watched cannot wait to see whether a later message is about them. */
    void anticipateCovered() {
        covered.forEach((id, ending) -> {
            if (anticipated.add(id)) {
                tape.batch().add(ending.kind(), ending.contract(), ending.session(), ending.cancel());
            }
        });
    }

    void finish() {
        early.values().forEach(replace -> tape.remarks().add(Remark.UNKNOWN_REPLACED, replace.place()));
        endCovered();
    }

    void write(Ending ending) {
        tape.batch().add(ending.kind(), ending.contract(), ending.session(), ending.cancel());
        closed(ending.cancel().orderId);
    }

    private void endCovered() {
        for (Ending ending : covered.values()) {
            write(ending);
            tape.remarks().corrected(Correction.FIX_ORDER_END, ending.place());
        }
        covered.clear();
        anticipated.clear();
    }

    private static boolean precedes(FixOrder old, FixOrder order) {
        return old.id() != order.id()
                && old.timeNanos() <= order.timeNanos()
                && old.type() == OrderType.LIMIT
                && old.side() == order.side()
                && old.account().equals(order.account());
    }

    /** Forgets the oldest entry when there are too many. */
    private static <K, V> void remember(Map<K, V> map, K key, V value, int most) {
        map.put(key, value);
        if (map.size() > most) {
            map.remove(map.keySet().iterator().next());
        }
    }
}
