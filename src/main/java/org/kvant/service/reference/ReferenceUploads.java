package org.kvant.service.reference;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kvant.input.ReadOptions;
import org.kvant.market.Contracts;
import org.kvant.market.Price;
import org.kvant.obligation.Exchange;
import org.kvant.reference.ReferenceData;
import org.kvant.reference.ReferenceFiles;
import org.kvant.service.Actor;
import org.kvant.service.FieldRefusal;
import org.kvant.service.Texts;
import org.kvant.service.TooLarge;
import org.kvant.service.exchange.Exchanges;
import org.kvant.service.exchange.OptionNeeds;
import org.kvant.service.measure.ProgressStream;
import org.kvant.store.reference.ReferenceReceipt;
import org.kvant.store.reference.ReferenceReceiptStore.Numbered;
import org.kvant.text.Message;

/** Reads reference files into one change, which is taken whole or not at all. */
public record ReferenceUploads(
        Exchanges exchanges, OptionNeeds needs, ReferenceChanges changes, ReadOptions options, long mostBytes) {
    private static final int MOST_FILES = 200;
    private static final int LONGEST_NAME = 255;

    public record SentFile(String name, long bytes, Supplier<InputStream> content) {}

    private record Compared(Comparison comparison, List<Message> remarks) {}

    /** What became of a script's file. Without the id of a receipt, nothing was stored. */
    public record Sent(@Nullable Long id, ReferenceReceipt receipt) {}

    /** The date is that of the prices in an ISS reply that does not state it. */
    public Numbered preview(Actor actor, List<SentFile> files, @Nullable LocalDate pricesDate) {
        actor.requireAdmin();
        if (files.isEmpty() || files.size() > MOST_FILES) {
            throw new FieldRefusal("files", Message.of("reference.file-count", MOST_FILES));
        }
        List<String> names = files.stream()
                .map(file -> Texts.line("files", file.name(), LONGEST_NAME))
                .toList();
        ReferenceFiles reader = new ReferenceFiles(pricesDate, needs.now(), options);
        for (int at = 0; at < files.size(); at++) {
            read(reader, names.get(at), files.get(at));
        }
        Compared read = compare(reader);
        return changes.submit(actor, read.comparison(), names, read.remarks());
    }

    private Compared compare(ReferenceFiles reader) {
        Exchange known = exchanges.current();
        ReferenceData data =
                reader.resolve(known.market().contracts(), known.market().calendar());
        Comparison comparison = Comparison.of(known, data);
        // An empty page, or one of rows that are all left out, gets a receipt that says so.
        if (comparison.isEmpty() && data.notices().isEmpty()) {
            throw new FieldRefusal("files", Message.of("reference.no-rows"));
        }
        return new Compared(comparison, remarks(known.market().contracts(), data));
    }

    /** A script cannot look a preview over, so its file is applied at once, but changes stored rows only if told to. */
    public Sent send(Actor actor, String name, @Nullable LocalDate pricesDate, boolean overwrite, InputStream body) {
        actor.requireAdmin();
        List<String> names = List.of(Texts.line("name", name.isBlank() ? "reference" : name, LONGEST_NAME));
        ReferenceFiles reader = new ReferenceFiles(pricesDate, needs.now(), options);
        reader.add(names.get(0), new ProgressStream(body, bytes -> requireWithinLimit(names.get(0), bytes)));
        Compared read = compare(reader);
        Comparison comparison = read.comparison();
        ReferenceReceipt receipt = comparison.receipt(changes.clock().instant(), actor.label(), names, read.remarks());
        if (comparison.patch().isEmpty() || (receipt.overwritten() > 0 && !overwrite)) {
            return new Sent(null, receipt);
        }
        Numbered applied = changes.applyAtOnce(actor, comparison, names, read.remarks());
        return new Sent(applied.id(), applied.receipt());
    }

    private void requireWithinLimit(String name, long bytes) {
        if (bytes > mostBytes) {
            throw new TooLarge(Message.of("reference.too-large", name, mostBytes));
        }
    }

    private void read(ReferenceFiles reader, String name, SentFile file) {
        requireWithinLimit(name, file.bytes());
        try (InputStream bytes = file.content().get()) {
            reader.add(name, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<Message> remarks(Contracts known, ReferenceData data) {
        List<Message> remarks = new ArrayList<>();
        data.notices().stream().map(ReferenceText::of).forEach(remarks::add);

        Contracts given = new Contracts(data.contracts());
        List<String> strangers = data.prices().stream()
                .map(Price::contract)
                .distinct()
                .filter(code -> known.byCode(code).or(() -> given.byCode(code)).isEmpty())
                .toList();
        if (!strangers.isEmpty()) {
            remarks.add(Message.of("reference.unlisted-prices", strangers.size(), strangers.get(0)));
        }

        if (!data.participants().isEmpty()) {
            remarks.add(Message.of("reference.no-turnover-test"));
        }
        return remarks;
    }
}
