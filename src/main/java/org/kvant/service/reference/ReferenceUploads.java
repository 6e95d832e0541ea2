package org.kvant.service.reference;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kvant.input.Notice;
import org.kvant.input.ReadOptions;
import org.kvant.market.Contracts;
import org.kvant.market.Market;
import org.kvant.market.MoscowTime;
import org.kvant.market.Price;
import org.kvant.obligation.Exchange;
import org.kvant.receipt.LookAlikes;
import org.kvant.reference.ReferenceData;
import org.kvant.reference.ReferenceFiles;
import org.kvant.service.Actor;
import org.kvant.service.FieldRefusal;
import org.kvant.service.NotFound;
import org.kvant.service.Texts;
import org.kvant.service.TooLarge;
import org.kvant.service.audit.AuditLog;
import org.kvant.service.exchange.ExchangeChanges;
import org.kvant.service.exchange.Exchanges;
import org.kvant.store.reference.ReferenceReceipt;
import org.kvant.store.reference.ReferenceReceiptStore;
import org.kvant.text.Message;

/** Takes reference files, whole or not at all, and keeps a receipt of what they did. */
public record ReferenceUploads(
        Exchanges exchanges,
        ExchangeChanges changes,
        ReferenceWriter writer,
        ReferenceReceiptStore store,
        AuditLog audit,
        Clock clock,
        ReadOptions options,
        long mostBytes) {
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
        ReferenceFiles reader = new ReferenceFiles(pricesDate, options);
        for (int at = 0; at < files.size(); at++) {
            read(reader, names.get(at), files.get(at));
        }
        return changes.apply(() -> {
            Exchanges.State state = exchanges.state();
            Market known = state.exchange().market();
            ReferenceData data = reader.resolve(known.contracts(), known.calendar());
            ReferenceChanges comparison = new ReferenceChanges(state.exchange(), data);
            // An empty page, or one of rows that are all left out, gets a receipt that says so.
            if (comparison.tallies().isEmpty() && data.notices().isEmpty()) {
                throw new FieldRefusal("files", Message.of("reference.no-rows"));
            }
            writer.save(actor, state, data);
            ReferenceReceipt receipt = new ReferenceReceipt(
                    clock.instant(),
                    actor.label(),
                    names,
                    comparison.tallies(),
                    comparison.changes(),
                    remarks(state, data, comparison));
            long id = store.add(receipt);
            audit.record(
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
        return store.find(id).orElseThrow(NotFound::new);
    }

    public List<ReferenceReceiptStore.Numbered> receipts(Actor actor, int offset, int limit) {
        actor.requireAdmin();
        return store.page(offset, limit);
    }

    public int count(Actor actor) {
        actor.requireAdmin();
        return store.count();
    }

    private void read(ReferenceFiles reader, String name, SentFile file) {

        if (file.bytes() > mostBytes) {
            throw new TooLarge(Message.of("reference.too-large", name, mostBytes));
        }
        try (InputStream bytes = file.content().get()) {
            reader.add(name, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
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
            remarks.addAll(
                    LookAlikes.inContractList(changed, changed.participants(), List.of(MoscowTime.today(clock))));
        }
        if (!data.participants().isEmpty()) {
            remarks.add(Message.of("reference.no-turnover-test"));
        }
        return remarks;
    }
}
