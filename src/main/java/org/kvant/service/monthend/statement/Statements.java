package org.kvant.service.monthend.statement;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.time.Clock;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kvant.market.MoscowTime;
import org.kvant.service.Actor;
import org.kvant.service.NotFound;
import org.kvant.service.access.Firms;
import org.kvant.service.exchange.Exchanges;
import org.kvant.statement.DocumentFormat;
import org.kvant.statement.Statement;
import org.kvant.statement.StatementSummary;
import org.kvant.store.monthend.StatementStore;
import org.kvant.store.reference.ReportedDates;
import org.kvant.text.Language;
import org.kvant.text.Message;

/** A firm's statements: a draft of an open month, the final ones of a closed month. */
public final class Statements {
    private static final int DRAFTS_WITH_TOTALS = 2;

    private final Exchanges exchanges;
    private final Firms firms;
    private final StatementStore store;
    private final DraftStatements drafts;
    private final Payments payments;
    private final ReportedDates reported;
    private final Clock clock;
    // One document at a time, so that a rush at the month's end cannot exhaust the heap.
    private final Lock rendering = new ReentrantLock(true);

    /** With no number, the latest statement is meant. */
    public record Order(
            YearMonth month,
            @Nullable String firm,
            @Nullable String number,
            DocumentFormat format,
            Language language) {}

    public record Document(String fileName, InputStream content) {
        Document(String fileName, byte[] content) {
            this(fileName, new ByteArrayInputStream(content));
        }
    }

    /**
     * A row of a firm's list.
     *
     * @param summary absent from an older draft, whose month is not calculated for a list
     * @param settlement absent from a draft
     */
    public record Listed(
            YearMonth month,
            @Nullable StatementSummary summary,
            @Nullable Settlement settlement) {
        public boolean superseded() {
            return settlement != null && settlement.superseded();
        }

        public @Nullable String number() {
            return summary == null ? null : summary.number();
        }

        public Message state() {
            if (summary == null || summary.draft()) {
                return Message.of("statement.state-draft");
            }
            if (superseded()) {
                return Message.of("statement.state-superseded");
            }
            return summary.corrects().isEmpty()
                    ? Message.of("statement.state-final")
                    : Message.of("statement.state-correcting");
        }
    }

    public Statements(
            Exchanges exchanges,
            Firms firms,
            StatementStore store,
            DraftStatements drafts,
            Payments payments,
            ReportedDates reported,
            Clock clock) {
        this.payments = payments;
        this.reported = reported;
        this.exchanges = exchanges;
        this.firms = firms;
        this.store = store;
        this.drafts = drafts;
        this.clock = clock;
    }

    /** Newest first. */
    public List<Listed> list(Actor actor) {
        String firm = actor.ownFirm();
        Exchanges.State state = exchanges.state();
        List<YearMonth> months =
                Periods.of(state, state.exchange().participantsOf(firm), reported, MoscowTime.today(clock));
        List<Listed> rows = new ArrayList<>();
        for (YearMonth month : months) {
            if (state.closed(month).isPresent()) {
                List<Settlement> issued = payments.of(month, firm);
                for (int at = issued.size() - 1; at >= 0; at--) {
                    rows.add(new Listed(month, issued.get(at).summary(), issued.get(at)));
                }
            } else {
                boolean recent = months.indexOf(month) < DRAFTS_WITH_TOTALS;
                rows.add(new Listed(month, recent ? drafts.summary(month, firm) : null, null));
            }
        }
        return rows;
    }

    public Document document(Actor actor, Order order) {
        String firm = firms.get(actor, actor.actingFor(order.firm())).id();
        if (order.number() == null && !exchanges.isClosed(order.month())) {
            return new Document(
                    fileName("draft-" + order.month(), firm, order),
                    render(() -> drafts.whole(order.month(), firm), order));
        }
        StatementSummary summary = store.of(order.month(), firm).stream()
                .filter(each -> order.number() == null || order.number().equals(each.number()))
                .reduce((earlier, later) -> later)
                .orElseThrow(NotFound::new);
        String number = summary.finalNumber();
        byte[] content = store.document(number, order.format(), order.language())
                .orElseGet(() -> store.keep(
                        number,
                        order.format(),
                        order.language(),
                        render(() -> new Statement(summary, store.detail(order.month(), firm)), order)));
        return new Document(fileName(number, firm, order), content);
    }

    private byte[] render(Supplier<Statement> statement, Order order) {
        rendering.lock();
        try {
            return order.format().render(statement.get(), order.language());
        } finally {
            rendering.unlock();
        }
    }

    private static String fileName(String edition, String firm, Order order) {
        return String.join("-", "statement", edition, firm, order.language().code()) + "."
                + order.format().extension();
    }
}
