package org.kvant.service.reference;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kvant.input.Notice;
import org.kvant.market.Contracts;
import org.kvant.market.Market;
import org.kvant.market.Price;
import org.kvant.market.Session;
import org.kvant.obligation.Exchange;
import org.kvant.receipt.LookAlikes;
import org.kvant.reference.ReferenceData;
import org.kvant.reference.ReferenceFiles;
import org.kvant.service.Actor;
import org.kvant.service.Core;
import org.kvant.service.FieldRefusal;
import org.kvant.service.NotFound;
import org.kvant.service.Texts;
import org.kvant.service.TooLarge;
import org.kvant.service.enrolment.Enroller;
import org.kvant.service.exchange.Exchanges;
import org.kvant.store.reference.MarketStore;
import org.kvant.store.reference.ReferenceReceipt;
import org.kvant.store.reference.ReferenceReceiptStore;
import org.kvant.text.Message;

/** Takes reference files, whole or not at all, and keeps a receipt of what they did. */
public record ReferenceUploads(Core core, Exchanges exchanges) {
    private static final int MOST_FILES = 200;
    private static final int LONGEST_NAME = 255;

    public record SentFile(String name, long bytes, Supplier<InputStream> content) {}

    /** Returns the receipt's number. The date is that of the prices in an ISS reply that does not state it. */
    public long load(Actor actor, List<SentFile> files, @Nullable LocalDate pricesDate) {
        actor.requireAdmin();
        if (files.isEmpty() || files.size() > MOST_FILES) {
            throw new FieldRefusal("files", Message.of("reference.file-count", MOST_FILES));
        }
        List<String> names = files.stream()
                .map(file -> Texts.line("files", file.name(), LONGEST_NAME))
                .toList();
        ReferenceFiles reader = new ReferenceFiles(
                pricesDate, core.settings().limits().readOptions(core.folder().tmp()));
        for (int at = 0; at < files.size(); at++) {
            read(reader, names.get(at), files.get(at));
        }
        return core.changes().apply(() -> {
            Exchanges.State state = exchanges.state();
            Market known = state.exchange().market();
            ReferenceData data = reader.resolve(known.contracts(), known.calendar());
            ReferenceChanges comparison = new ReferenceChanges(state.exchange(), data);
            // An empty page, or one of rows that are all left out, gets a receipt that says so.
            if (comparison.tallies().isEmpty() && data.notices().isEmpty()) {
                throw new FieldRefusal("files", Message.of("reference.no-rows"));
            }
            save(actor, state, data);
            ReferenceReceipt receipt = new ReferenceReceipt(
                    core.clock().instant(),
                    actor.label(),
                    names,
                    comparison.tallies(),
                    comparison.changes(),
                    remarks(state, data, comparison));
            long id = store().add(receipt);
            core.audit()
                    .record(
                            actor,
                            null,
                            Message.of(
                                    "reference.uploaded",
                                    String.join(", ", names),
                                    receipt.added(),
                                    receipt.overwritten(),
                                    Long.toString(id)));
            return id;
        });
    }

    public ReferenceReceiptStore.Numbered receipt(Actor actor, long id) {
        actor.requireAdmin();
        return store().find(id).orElseThrow(NotFound::new);
    }

    public List<ReferenceReceiptStore.Numbered> receipts(Actor actor, int offset, int limit) {
        actor.requireAdmin();
        return store().page(offset, limit);
    }

    public int count(Actor actor) {
        actor.requireAdmin();
        return store().count();
    }

    private void read(ReferenceFiles reader, String name, SentFile file) {
        long most = core.settings().limits().uploadBytes();
        if (file.bytes() > most) {
            throw new TooLarge(Message.of("reference.too-large", name, most));
        }
        try (InputStream bytes = file.content().get()) {
            reader.add(name, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void save(Actor actor, Exchanges.State state, ReferenceData data) {
        MarketStore market = new MarketStore(core.database());
        NavigableMap<LocalDate, Session> sessions = new TreeMap<>(data.sessions());
        if (!sessions.isEmpty()) {
            new CalendarWriter(market, state).replace(sessions.firstKey(), sessions.lastKey(), sessions);
        }
        market.saveContracts(data.contracts());
        market.mergePrices(data.prices());
        if (!data.participants().isEmpty()) {
            new Enroller(core, exchanges).load(actor, data.participants());
        }
    }

    private List<Message> remarks(Exchanges.State state, ReferenceData data, ReferenceChanges comparison) {
        List<Message> remarks = new ArrayList<>(Corrections.closedMonthNotes(state, comparison.priceDates()));
        for (Notice notice : data.notices()) {
            Message what =
                    notice.count() == 0 ? notice.what() : Message.of("reference.notice", notice.what(), notice.count());
            remarks.add(notice.examples().isEmpty() ? what : Message.of("receipt.placed", what, notice.places()));
        }
        Contracts known = state.exchange().market().contracts();
        Contracts given = new Contracts(data.contracts());
        List<String> strangers = data.prices().stream()
                .map(Price::contract)
                .distinct()
                .filter(code -> known.byCode(code).or(() -> given.byCode(code)).isEmpty())
                .toList();
        if (!strangers.isEmpty()) {
            remarks.add(Message.of("reference.unlisted-prices", strangers.size(), strangers.get(0)));
        }
        if (!data.contracts().isEmpty()) {
            Exchange changed = exchanges.current();
            remarks.addAll(LookAlikes.inContractList(changed, changed.participants(), List.of(core.today())));
        }
        if (!data.participants().isEmpty()) {
            remarks.add(Message.of("reference.no-turnover-test"));
        }
        return remarks;
    }

    private ReferenceReceiptStore store() {
        return new ReferenceReceiptStore(core.database());
    }
}
