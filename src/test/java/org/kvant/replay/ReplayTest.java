package org.kvant.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.kvant.bundled.ProgramFiles;
import org.kvant.event.Action;
import org.kvant.event.OrderEvents;
import org.kvant.event.OrderType;
import org.kvant.event.Side;
import org.kvant.market.Contract;
import org.kvant.market.ContractKind;
import org.kvant.market.FixedPrice;
import org.kvant.market.MoscowTime;
import org.kvant.obligation.Duty;
import org.kvant.obligation.Obligation;
import org.kvant.obligation.SpreadLimit;
import org.kvant.obligation.Terms;
import org.kvant.program.Participant;
import org.kvant.program.Program;
import org.kvant.replay.SlowBook.Event;

/** The quantum is 10:00 to 18:45, the price about 100 and its step 0.5. */
class ReplayTest {
    private static final LocalDate DATE = LocalDate.of(2026, 6, 2);
    private static final long MINUTE = 60 * MoscowTime.SECOND_NANOS;
    private static final long TEN = MoscowTime.nanos(DATE.atTime(10, 0));
    private static final Participant PARTICIPANT =
            new Participant("p", "f", "x", List.of("A1", "A2"), List.of(), List.of(), DATE, null, null);
    private static final Obligation FIVE_WITHIN_TWO = obligation(new SpreadLimit.InPrice(new BigDecimal("2"), null), 5);

    @Property(tries = 300, seed = "20260602")
    void theReplayAgreesWithASlowObviousBook(@ForAll long seed) {
        Random random = new Random(seed);
        BigDecimal width = BigDecimal.valueOf(1 + random.nextInt(40), 0).multiply(new BigDecimal("0.25"));
        SpreadLimit limit = List.of(
                        new SpreadLimit.InPrice(width, null),
                        new SpreadLimit.InPrice(width, new SpreadLimit.Change(TEN + 240 * MINUTE, new BigDecimal("3"))),
                        new SpreadLimit.OfQuote(width.movePointLeft(2), random.nextBoolean()))
                .get(random.nextInt(3));
        Obligation obligation = obligation(limit, 1 + random.nextInt(40));
        List<Event> events = randomLog(random);

        Measurement fast = measure(events, obligation, QuoteChange.NONE)
                .participants()
                .get(0)
                .measurements()
                .get(0);
        Trace trace = new Replay(new ListedReports(events), 1000).trace(PARTICIPANT, obligation);
        SlowBook slow = new SlowBook(
                events.stream().filter(event -> event.account() < 2).toList(), obligation);

        assertThat(fast.presentNanos()).isEqualTo(slow.present);
        assertThat(fast.tightness()).isCloseTo(slow.tightness, within(1e-7));
        for (Cause cause : Cause.values()) {
            assertThat(fast.lost().nanos(cause)).as(cause.name()).isEqualTo(slow.lost.getOrDefault(cause, 0L));
        }
        assertThat(trace.slices().stream().mapToLong(Trace.Slice::presentNanos).sum())
                .isEqualTo(slow.present);
    }

    @Test
    void aGapNamesTheRowThatBeganIt() {
        List<Event> events = List.of(
                add(10, 1, Side.BUY, 99, 5),
                add(10, 2, Side.SELL, 101, 5),
                reduce(60, 2, Action.FILL, 1),
                add(100, 3, Side.SELL, 101, 1));

        Trace trace = new Replay(new ListedReports(events), 1000).trace(PARTICIPANT, FIVE_WITHIN_TWO);

        assertThat(trace.longestGaps())
                .extracting(
                        Trace.Gap::nanos,
                        Trace.Gap::cause,
                        gap -> gap.origin() == null ? null : gap.origin().line())
                .containsExactly(tuple(40 * MINUTE, Cause.TOO_SMALL, 3L), tuple(10 * MINUTE, Cause.NO_QUOTES, null));
    }

    @Test
    void anOrderMovedUnderItsOwnNumberStaysInTheBook() {
        List<Event> events = List.of(
                add(0, 1, Side.BUY, 90, 5),
                add(0, 2, Side.SELL, 101, 5),
                reduce(25, 1, Action.CANCEL, 5),
                add(25, 1, Side.BUY, 99, 5));

        assertThat(present(events, QuoteChange.NONE)).isEqualTo(500 * MINUTE);
    }

    @Test
    void aWhatIfNarrowsAndEnlargesTheQuote() {
        List<Event> events = List.of(add(0, 1, Side.BUY, 99, 4), add(0, 2, Side.SELL, 102, 4));

        assertThat(present(events, new QuoteChange(2, 25))).isEqualTo(525 * MINUTE);
        assertThat(present(events, new QuoteChange(1, 25))).isZero();
        assertThat(present(events, new QuoteChange(2, 24))).isZero();
    }

    @Test
    void doubtfulRowsAreCountedWithTheirLines() {
        List<Event> events = List.of(
                add(31, 1, Side.BUY, 99, 5),
                reduce(32, 7, Action.CANCEL, 1),
                add(33, 2, Side.SELL, 99, 5),
                reduce(34, 2, Action.FILL, 6),
                add(35, 3, Side.SELL, 126, 5),
                add(36, 4, Side.SELL, 100.3, 5),
                add(37, 1, Side.BUY, 98, 5));

        assertThat(measure(events, FIVE_WITHIN_TWO, QuoteChange.NONE).warnings())
                .extracting(Warning::kind, warning -> warning.examples().get(0).line())
                .containsExactlyInAnyOrder(
                        tuple(Warning.Kind.STARTS_LATE, 1L),
                        tuple(Warning.Kind.UNKNOWN_ORDER, 2L),
                        tuple(Warning.Kind.CROSSED, 3L),
                        tuple(Warning.Kind.OVERFILL, 4L),
                        tuple(Warning.Kind.FILL_WITHOUT_TRADE, 4L),
                        tuple(Warning.Kind.FAR_PRICE, 5L),
                        tuple(Warning.Kind.OFF_TICK, 6L),
                        tuple(Warning.Kind.REPEATED_ORDER, 7L),
                        tuple(Warning.Kind.STOPS_EARLY, 7L));
    }

    @Test
    void oneLiveOrderPastTheLimitIsRefusedAtItsLine() {
        List<Event> events = new ArrayList<>();
        for (int order = 1; order <= 1000; order++) {
            events.add(add(0, order, Side.BUY, 99, 1));
        }
        assertThat(present(events, QuoteChange.NONE)).isZero();

        events.add(add(1, 1001, Side.BUY, 99, 1));
        assertThatThrownBy(() -> present(events, QuoteChange.NONE))
                .hasMessageStartingWith("orders.csv, line 1001: more than 1,000 orders");
    }

    @Test
    void aWholeBookMovesUnderItsOwnNumbersInOneMoment() {
        List<Event> events = new ArrayList<>(List.of(add(0, -1, Side.SELL, 101, 5)));
        int orders = 5_000;
        for (int order = 1; order <= orders; order++) {
            events.add(add(0, order, Side.BUY, 102, 1));
        }
        for (int order = 1; order <= orders; order++) {
            events.add(reduce(25, order, Action.CANCEL, 1));
            events.add(add(25, order, Side.BUY, 99, 1));
        }

        FirmDay day = new Replay(new ListedReports(events), 3 * orders)
                .measure("f", DATE, List.of(new Duty(PARTICIPANT, List.of(FIVE_WITHIN_TWO), List.of())));

        assertThat(day.participants().get(0).measurements().get(0).presentNanos())
                .isEqualTo(500 * MINUTE);
        assertThat(day.warnings())
                .extracting(Warning::kind)
                .containsOnly(Warning.Kind.CROSSED, Warning.Kind.STOPS_EARLY);
    }

    @Test
    void aMomentWithoutEndIsRefusedBeforeItFillsTheMemory() {
        List<Event> events = Collections.nCopies(20_000, reduce(1, 1, Action.CANCEL, 1));

        assertThatThrownBy(() -> present(events, QuoteChange.NONE))
                .hasMessageStartingWith("orders.csv, line 1001: more than 1,000 orders");
    }

    /** Coarse times, so that events often share one; within a time they are shuffled. */
    private static List<Event> randomLog(Random random) {
        List<Event> events = new ArrayList<>();
        for (int order = random.nextInt(70); order > 0; order--) {
            Side side = random.nextBoolean() ? Side.BUY : Side.SELL;
            long away = (random.nextInt(30) == 0 ? -1 : 1) * (long) random.nextInt(1, 16) * FixedPrice.ONE / 2;
            Event add = new Event(
                    TEN + random.nextInt(-4, 38) * 15 * MINUTE,
                    random.nextInt(3),
                    -order,
                    side,
                    Action.ADD,
                    random.nextInt(8) == 0 ? OrderType.values()[random.nextInt(1, 4)] : OrderType.LIMIT,
                    100 * FixedPrice.ONE + (side == Side.BUY ? -away : away),
                    random.nextInt(1, 20));
            events.add(add);
            for (int more = random.nextInt(3); more > 0; more--) {
                boolean fill = random.nextBoolean();
                long quantity = !fill && random.nextBoolean() ? OrderEvents.ALL_LEFT : random.nextInt(1, 12);
                long time = add.time() + random.nextInt(-1, 14) * 15 * MINUTE;
                events.add(new Event(
                        time,
                        add.account(),
                        add.order(),
                        side,
                        fill ? Action.FILL : Action.CANCEL,
                        add.type(),
                        add.price(),
                        quantity));
            }
        }
        Collections.shuffle(events, random);
        events.sort(Comparator.comparingLong(Event::time));
        return events;
    }

    private static Obligation obligation(SpreadLimit limit, long size) {
        Program program = ProgramFiles.shipped().get(0).program();
        Contract contract =
                new Contract("F", "F", ContractKind.FUTURE, DATE, new BigDecimal("0.5"), null, null, null, List.of());
        return Obligation.of(
                program,
                DATE,
                program.rows().get(0),
                LocalTime.of(10, 0),
                new Terms.Known(contract, limit, size, new BigDecimal("100"), List.of()));
    }

    private static Event add(int minute, long order, Side side, double price, long quantity) {
        return new Event(
                TEN + minute * MINUTE,
                0,
                order,
                side,
                Action.ADD,
                OrderType.LIMIT,
                Math.round(price * FixedPrice.ONE),
                quantity);
    }

    private static Event reduce(int minute, long order, Action action, long quantity) {
        return new Event(TEN + minute * MINUTE, 0, order, Side.SELL, action, OrderType.LIMIT, 0, quantity);
    }

    private static long present(List<Event> events, QuoteChange change) {
        return measure(events, FIVE_WITHIN_TWO, change)
                .participants()
                .get(0)
                .measurements()
                .get(0)
                .presentNanos();
    }

    private static FirmDay measure(List<Event> events, Obligation obligation, QuoteChange change) {
        return new Replay(new ListedReports(events), 1000)
                .measure("f", DATE, List.of(new Duty(PARTICIPANT, List.of(obligation), List.of())), change);
    }
}
