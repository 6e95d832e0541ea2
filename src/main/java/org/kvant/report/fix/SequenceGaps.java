package org.kvant.report.fix;

import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.kvant.input.Remark;
import org.kvant.input.Remarks;
import org.kvant.market.MoscowTime;

/** Finds the numbers that the gateway's messages skip, and that no resend or gap fill makes up for. */
final class SequenceGaps {
    private static final int MOST_TOLD = 20;
    private static final int MOST_HEADS = 4;
    private static final int MOST_RUNS = 20_000;
    private static final DateTimeFormatter MOMENT = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss");

    private final Map<String, Sequence> current = new HashMap<>();
    private final List<Sequence> all = new ArrayList<>();
    /** Of the latest sequences. Nearly every message goes on from one of them. */
    private final List<Head> heads = new ArrayList<>();

    private int runs;

    /** One side's messages from one reset of their numbers to the next, by the first number of each unbroken run. */
    private static final class Sequence {
        final NavigableMap<Long, Run> runs = new TreeMap<>();
        boolean ofGateway;
    }

    private static final class Run {
        final FixMessage opening;
        long last;
        FixMessage closing;

        Run(long last, FixMessage opening, FixMessage closing) {
            this.last = last;
            this.opening = opening;
            this.closing = closing;
        }
    }

    /** A sequence with the run of its highest numbers. */
    private record Head(Sequence sequence, Run run) {}

    void see(FixMessage message) {
        boolean reset = message.is(Tag.MESSAGE_TYPE, '4') && !message.is(Tag.GAP_FILL, 'Y');
        if (reset || !message.has(Tag.SEQUENCE) || runs > MOST_RUNS) {
            return;
        }
        long number = message.countOr(Tag.SEQUENCE, 0);

        if (!goesOn(message, number)) {
            place(message, number);
        }
    }

    private boolean goesOn(FixMessage message, long number) {
        for (int at = 0; at < heads.size(); at++) {
            Run run = heads.get(at).run();
            if (number == run.last + 1 && !message.has(Tag.NEXT_SEQUENCE) && message.isOfSameSession(run.closing)) {
                run.last = number;
                run.closing = message;
                heads.get(at).sequence().ofGateway |= message.isReport();
                return true;
            }
        }
        return false;
    }

    private void place(FixMessage message, long number) {
        // The numbers start anew each day.
        String key = String.join(
                " ",
                message.text(Tag.SENDER),
                message.text(Tag.TARGET),
                message.text(Tag.SENT).split("-", -1)[0]);
        Sequence sequence = current.get(key);
        heads.removeIf(head -> head.sequence() == current.get(key));
        if (sequence == null
                || (message.is(Tag.MESSAGE_TYPE, 'A')
                        && !message.isResent()
                        && number <= sequence.runs.lastEntry().getValue().last)) {
            sequence = new Sequence();
            current.put(key, sequence);
            all.add(sequence);
        }
        sequence.ofGateway |= message.isReport();
        runs -= sequence.runs.size();
        cover(sequence.runs, number, Math.max(number, message.countOr(Tag.NEXT_SEQUENCE, 0) - 1), message);
        runs += sequence.runs.size();
        heads.add(0, new Head(sequence, sequence.runs.lastEntry().getValue()));
        heads.subList(Math.min(MOST_HEADS, heads.size()), heads.size()).clear();
    }

    void tell(Remarks remarks) {
        int told = 0;
        for (Sequence sequence : all) {
            Run before = null;
            for (Map.Entry<Long, Run> after : sequence.runs.entrySet()) {
                FixMessage next = after.getValue().opening;
                if (sequence.ofGateway && before != null) {
                    if (told++ < MOST_TOLD) {
                        remarks.tell(
                                Remark.SEQUENCE_GAP,
                                next.place(),
                                Long.toString(before.last),
                                Long.toString(after.getKey()),
                                moment(before.closing),
                                moment(next));
                    } else {
                        remarks.add(Remark.MORE_GAPS, next.place());
                    }
                }
                before = after.getValue();
            }
        }
    }

    private static void cover(NavigableMap<Long, Run> runs, long first, long last, FixMessage message) {
        Map.Entry<Long, Run> below = runs.floorEntry(first);
        boolean joins = below != null && below.getValue().last >= first - 1;
        long start = joins ? below.getKey() : first;
        Run run = joined(joins ? below.getValue() : new Run(last, message, message), new Run(last, message, message));
        for (Map.Entry<Long, Run> above = runs.higherEntry(start);
                above != null && above.getKey() <= run.last + 1;
                above = runs.higherEntry(start)) {
            run = joined(run, above.getValue());
            runs.remove(above.getKey());
        }
        runs.put(start, run);
    }

    private static Run joined(Run earlier, Run later) {
        return later.last > earlier.last ? new Run(later.last, earlier.opening, later.closing) : earlier;
    }

    private static String moment(FixMessage message) {
        return message.has(Tag.TIME) || message.has(Tag.SENT)
                ? MOMENT.format(MoscowTime.dateTime(message.timeNanos()))
                : "?";
    }
}
