package org.kvant.service.trust;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.time.Clock;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Collectors;
import org.apache.commons.codec.digest.DigestUtils;
import org.kvant.input.ReadLimits;
import org.kvant.input.ReadOptions;
import org.kvant.input.TempFile;
import org.kvant.market.DateSpan;
import org.kvant.obligation.Exchange;
import org.kvant.program.Participant;
import org.kvant.report.check.CheckReader;
import org.kvant.service.Actor;
import org.kvant.service.NotFound;
import org.kvant.service.Settings;
import org.kvant.service.Texts;
import org.kvant.service.TooLarge;
import org.kvant.service.audit.AuditLog;
import org.kvant.service.exchange.ExchangeChanges;
import org.kvant.service.exchange.Exchanges;
import org.kvant.service.measure.ProgressStream;
import org.kvant.store.Database;
import org.kvant.store.trust.CheckFile;
import org.kvant.store.trust.CheckStore;
import org.kvant.text.Message;

/** Takes the exchange's checks, and firms' own copies of its measure, which are only ever compared. */
public final class CheckFiles {
    private static final int LONGEST_NAME = 200;
    private static final long MOST_FIRM_BYTES = 256 * Settings.KB * Settings.KB;
    private static final long MOST_FIRM_ROWS = 1_000_000;

    private final Database database;
    private final CheckStore store;
    private final ExchangeChanges changes;
    private final Settings.Limits limits;
    private final Path scratch;
    private final Exchanges exchanges;
    private final AuditLog audit;
    private final Clock clock;

    // A measure is held in memory while it is read, so one at a time. The exchange never waits for a firm's.
    private final Lock exchangeTurn = new ReentrantLock(true);
    private final Lock firmsTurn = new ReentrantLock(true);

    private record Sent(Actor actor, String name, boolean complete, String sha256, Path content) {}

    public CheckFiles(
            Database database,
            Clock clock,
            CheckStore store,
            Exchanges exchanges,
            ExchangeChanges changes,
            AuditLog audit,
            Settings.Limits limits,
            Path scratch) {
        this.database = database;
        this.clock = clock;
        this.store = store;
        this.exchanges = exchanges;
        this.changes = changes;
        this.audit = audit;
        this.limits = limits;
        this.scratch = scratch;
    }

    /** The actor's own side's, newest first. */
    public List<CheckFile> list(Actor actor) {
        return store.files(actor.firm());
    }

    /** Whole or not at all. A {@code complete} list of trades has every trade of its contracts and dates. */
    public CheckFile load(Actor actor, String name, boolean complete, InputStream body) {
        String shown = Texts.line("name", name.isBlank() ? "check" : name, LONGEST_NAME);
        long most = actor.isAdmin() ? limits.uploadBytes() : Math.min(limits.uploadBytes(), MOST_FIRM_BYTES);
        MessageDigest digest = DigestUtils.getSha256Digest();
        try (TempFile copy = TempFile.in(scratch)) {
            InputStream counted = new ProgressStream(new DigestInputStream(body, digest), bytes -> {
                if (bytes > most) {
                    throw new TooLarge(Message.of("upload.too-large", most));
                }
            });
            try (OutputStream out = Files.newOutputStream(copy.path())) {
                counted.transferTo(out);
            }
            Lock turn = actor.isAdmin() ? exchangeTurn : firmsTurn;
            turn.lock();
            try {
                return keep(new Sent(actor, shown, complete, HexFormat.of().formatHex(digest.digest()), copy.path()));
            } finally {
                turn.unlock();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void remove(Actor actor, long id) {
        CheckFile file =
                list(actor).stream().filter(each -> each.id() == id).findFirst().orElseThrow(NotFound::new);
        change(actor, file.receipt(), "trust.audit-check-removed", () -> store.delete(id));
    }

    private CheckFile keep(Sent sent) throws IOException {
        Actor actor = sent.actor();
        String firm = actor.firm();
        List<CheckFile> earlier = list(actor);
        // Of two files the later counts, so only the latest is certain to change nothing when sent again.
        if (!earlier.isEmpty()
                && earlier.get(0).receipt().sha256().equals(sent.sha256())
                && earlier.get(0).receipt().complete() == sent.complete()) {
            return earlier.get(0);
        }
        if (firm != null
                && earlier.stream()
                                .mapToLong(file -> file.receipt().presenceRows())
                                .sum()
                        > MOST_FIRM_ROWS) {
            throw new TooLarge(Message.of("trust.over-quota", MOST_FIRM_ROWS));
        }
        Exchange exchange = exchanges.current();
        List<Participant> visible = firm == null ? exchange.participants() : exchange.participantsOf(firm);
        Set<String> accounts = visible.stream()
                .flatMap(participant -> participant.accounts().stream())
                .collect(Collectors.toSet());
        long id = store.begin(firm);
        try (InputStream bytes = Files.newInputStream(sent.content())) {
            CheckLoad load = new CheckLoad(store, id, sent.complete(), firm, accounts, exchanges::isOpen);
            CheckReader.read(
                    sent.name(), bytes, options(actor), exchange.market().contracts(), load);
            CheckFile.Receipt receipt = load.finish(sent.name(), sent.sha256(), clock.instant(), actor.label());
            change(actor, receipt, "trust.audit-check-loaded", () -> store.finish(id, receipt));
            return new CheckFile(id, firm, receipt);
        } finally {
            store.deleteUnfinished(firm);
        }
    }

    private void change(Actor actor, CheckFile.Receipt receipt, String auditKey, Runnable work) {
        Runnable recorded = () -> {
            work.run();
            audit.record(actor, actor.firm(), Message.of(auditKey, receipt.name(), receipt.sha256()));
        };
        if (actor.isAdmin()) {
            changes.apply(() -> {
                exchanges.requireOpen(receipt.dates());
                recorded.run();
                DateSpan.covering(receipt.dates()).ifPresent(dates -> changes.remeasure(null, dates));
            });
        } else {
            database.write(recorded);
        }
    }

    private ReadOptions options(Actor actor) {

        long unpacked = actor.isAdmin() ? limits.unpackedBytes() : Math.min(limits.unpackedBytes(), MOST_FIRM_BYTES);
        return new ReadOptions(new ReadLimits(unpacked, limits.archiveEntries(), limits.lineBytes()), scratch);
    }
}
