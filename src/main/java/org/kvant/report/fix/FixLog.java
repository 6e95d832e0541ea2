package org.kvant.report.fix;

import org.kvant.input.Correction;
import org.kvant.input.Lines;
import org.kvant.input.Remark;
import org.kvant.input.Remarks;
import org.kvant.input.Tail;
import org.kvant.input.TextFile;
import org.kvant.table.Boards;
import org.kvant.tape.Format;
import org.kvant.tape.TapeWriter;

/** Hands each message of a log to the reader of its kind. */
public final class FixLog implements Tail {
    /** Many logs grow at once, all day long, so each remembers fewer of its closed orders. */
    private static final int REMEMBERED_WHILE_GROWING = 10_000;

    private final TapeWriter tape;
    private final OpenOrders open;
    private final OrderReports orders;
    private final TradeReports trades;
    private final MassCancels massCancels;
    private final SequenceGaps gaps = new SequenceGaps();

    private FixLog(TextFile file, TapeWriter tape, int remembered) {
        this.tape = tape;
        tape.beginFile(file.name(), new Format("fix"), true, false);
        open = new OpenOrders(tape, remembered);
        orders = new OrderReports(tape, open);
        trades = new TradeReports(tape, open);
        massCancels = new MassCancels(tape, open);
    }

    public static boolean isOne(TextFile file) {
        return file.start().contains("8=FIX") && MessageParser.standsIn(file.start());
    }

    public static void read(TextFile file, TapeWriter tape) {
        FixLog log = new FixLog(file, tape, OpenOrders.MOST);
        log.readAll(file.lines());
        log.end();
    }

    public static Tail growing(TextFile start, TapeWriter tape) {
        FixLog log = new FixLog(start, tape, REMEMBERED_WHILE_GROWING);
        log.read(start.lines());
        return log;
    }

    @Override
    public void read(Lines more) {
        readAll(more);
        open.anticipateCovered();
    }

    @Override
    public void end() {
        open.finish();
        gaps.tell(tape.remarks());
    }

    private void readAll(Lines lines) {
        Messages.read(
                lines,
                new Messages.Reader(
                        gaps::see, this::read, place -> tape.remarks().add(Remark.NOT_A_MESSAGE, place)));
    }

    private void read(FixMessage message) {
        switch (message.code(Tag.MESSAGE_TYPE)) {
            case "8" -> readExecution(message);
            case "AE" -> {
                if (counts(message)) {
                    tape.remarks().corrected(Correction.FIX_TRADE_CAPTURE, message.place());
                    trades.readCapture(message);
                }
            }
            case "G" -> open.announceReplace(message);
            case "q" -> massCancels.readRequest(message);
            case "r" -> massCancels.readReport(message);
            default -> {}
        }
    }

    private void readExecution(FixMessage message) {
        String kind = message.code(Tag.EXECUTION_TYPE);
        switch (kind) {
            case "8" -> tape.remarks().add(Remark.REJECTED_ORDER, message.place());
            case "E" -> open.announceReplace(message);
            // These only announce or restate a change.
            case "6", "A", "I" -> {}
            case "0", "3", "4", "5", "C", "F", "H" -> {
                if (counts(message)) {
                    readChange(kind, message);
                }
            }
            default -> tape.remarks().add(Remark.OTHER_EXECUTION, message.place());
        }
    }

    private void readChange(String kind, FixMessage message) {
        switch (kind) {
            case "0" -> orders.readNew(message);
            case "5" -> orders.readReplace(message);
            case "F" -> {
                trades.readExecution(message);
                orders.readFill(message);
            }
            case "H" -> trades.readAnnulment(message);
            default -> {
                orders.readCancel(message);
                massCancels.countCancel();
            }
        }
    }

    /** Remarks on the message on the way. */
    private boolean counts(FixMessage message) {
        Remarks remarks = tape.remarks();
        if (!message.hasSessionNumber() && !Boards.counts(message.text(Tag.SESSION))) {
            remarks.add(Remark.OTHER_BOARD, message.place());
            return false;
        }
        if (message.isOfSpread()) {
            remarks.add(Remark.SPREAD, message.place());
            remarks.corrected(Correction.SPREAD, message.place());
            return false;
        }
        if (message.isOfGate()) {
            remarks.corrected(Correction.FIX_GATE, message.place());
        }
        if (message.isResent()) {
            remarks.add(Remark.RESENT_MESSAGE, message.place());
            remarks.corrected(Correction.FIX_RESEND, message.place());
        }
        return true;
    }
}
