package org.kvant.service.iss;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.kvant.iss.IssMarket;
import org.kvant.iss.IssServer;
import org.kvant.service.Actor;
import org.kvant.service.audit.AuditLog;
import org.kvant.store.iss.FetchStatus;
import org.kvant.store.iss.IssStore;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** The fetch as an admin sees it. */
public final class FetchState {
    private final @Nullable IssServer server;
    private final IssStore store;
    private final AuditLog audit;
    private final AtomicBoolean asked = new AtomicBoolean();
    private volatile boolean running;

    /**
     * A fetch that is switched on.
     *
     * @param historyThrough the latest date of which the futures' daily history has been read
     * @param busy while a fetch is asked for or under way
     */
    public record Shown(
            String address, FetchStatus status, @Nullable LocalDate historyThrough, boolean busy) {}

    public FetchState(@Nullable IssServer server, IssStore store, AuditLog audit) {
        this.server = server;
        this.store = store;
        this.audit = audit;
    }

    /** Nothing if the fetch is off. */
    public Optional<Shown> shown(Actor actor) {
        actor.requireAdmin();
        // Read before the status, so that a fetch that is shown as over has its outcome there.
        boolean busy = asked.get() || running;
        return Optional.ofNullable(server).map(on -> new Shown(on.toString(), store.status(), historyThrough(), busy));
    }

    /** The latest fetch's, unless that went well or the fetch is off. */
    public Optional<FetchStatus.Failure> failure() {
        return Optional.ofNullable(server)
                .map(on -> store.status())
                .filter(status -> status.failures() > 0)
                .map(FetchStatus::lastFailure);
    }

    public void fetchNow(Actor actor) {
        actor.requireAdmin();
        if (server == null) {
            throw new Refusal(Message.of("fetch.off"));
        }
        audit.record(actor, null, Message.of("fetch.audit-asked"));
        asked.set(true);
    }

    boolean isAsked() {
        return asked.get();
    }

    /** Whether an admin has asked for this fetch. */
    boolean begin() {
        running = true;
        return asked.getAndSet(false);
    }

    void end() {
        running = false;
    }

    private @Nullable LocalDate historyThrough() {
        return store.progress().stream()
                .filter(each ->
                        each.market() == IssMarket.FUTURES && each.next().isAfter(each.first()))
                .map(each -> each.next().minusDays(1))
                .max(Comparator.naturalOrder())
                .orElse(null);
    }
}
