package org.kvant.service.upload;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.kvant.input.Notice;
import org.kvant.market.Contract;
import org.kvant.obligation.Exchange;
import org.kvant.receipt.Notices;
import org.kvant.receipt.RowTally;
import org.kvant.service.Actor;
import org.kvant.service.access.Firms;
import org.kvant.service.exchange.Exchanges;
import org.kvant.service.measure.FirmFiles;
import org.kvant.service.measure.Tapes;
import org.kvant.store.result.DayStore;
import org.kvant.store.upload.Upload;
import org.kvant.store.upload.UploadStore;
import org.kvant.tape.Contents;
import org.kvant.tape.RowCount;
import org.kvant.tape.merge.TapeReports;
import org.kvant.text.Refusal;

public final class Receipts {
    private static final int CONTRACTS_KEPT = 20_000;

    private final DayStore days;
    private final Firms firms;
    private final UploadStore uploads;
    private final Exchanges exchanges;
    private final Tapes tapes;

    // They take a pass over the contract's trades, and a script asks for its receipt again and again.
    private final Cache<Joined, List<Notice>> joined =
            Caffeine.newBuilder().maximumSize(CONTRACTS_KEPT).build();

    /** All that the notices of a firm's files together depend on. */
    private record Joined(long exchangeRevision, String firm, LocalDate date, List<Long> uploads, String contract) {}

    public Receipts(UploadStore uploads, DayStore days, Firms firms, Exchanges exchanges, Tapes tapes) {
        this.uploads = uploads;
        this.days = days;
        this.firms = firms;
        this.exchanges = exchanges;
        this.tapes = tapes;
    }

    /** Empty unless the upload is accepted. */
    public Optional<Receipt> of(Actor actor, long id) {
        Upload upload = Uploads.visibleTo(actor, uploads.find(id));
        if (upload.status() != Upload.Status.ACCEPTED) {
            return Optional.empty();
        }
        try {
            return Optional.of(receipt(actor, upload));
        } catch (Refusal refusal) {
            return Optional.of(Receipt.unreadable(refusal));
        }
    }

    private Receipt receipt(Actor actor, Upload upload) {
        Contents contents = tapes.of(upload).tape().contents();
        Map<String, String> owners = upload.firm() == null ? firms.firmsByAccount(actor) : Map.of();
        Map<LocalDate, Map<String, List<RowCount>>> grouped = contents.rows().stream()
                .collect(Collectors.groupingBy(
                        RowCount::date,
                        TreeMap::new,
                        Collectors.groupingBy(count ->
                                Objects.requireNonNullElse(upload.firm(), owners.getOrDefault(count.account(), "")))));
        Map<LocalDate, Exchange> exchangeByDate = new HashMap<>();
        RowTally tally = new RowTally(date -> exchangeByDate.computeIfAbsent(date, exchanges::on));
        Notices notices = new Notices();
        contents.notices().forEach(notices::add);
        grouped.forEach((date, byFirm) -> byFirm.forEach((firm, counts) -> {
            tally(upload, firm, date, counts, tally).forEach(notices::add);
            days.of(firm, date, date).stream()
                    .flatMap(measured -> measured.day().warnings().stream())
                    .filter(warning -> warning.source().equals(Long.toString(upload.id())))
                    .forEach(notices::add);
        }));
        tally.notices().forEach(notices::add);
        return new Receipt(
                contents.files(),
                List.copyOf(grouped.keySet()),
                contents.rows().stream()
                        .map(RowCount::account)
                        .distinct()
                        .sorted()
                        .toList(),
                tally.shares(),
                tally.unused(contents.files()),
                notices.list());
    }

    /** Returns what only the firm's files together show about the contracts used. */
    private List<Notice> tally(Upload upload, String firm, LocalDate date, List<RowCount> counts, RowTally tally) {
        long revision = exchanges.state().revision();
        // The exchange's receipt does not depend on what a firm has sent.
        List<Upload> accepted = uploads.accepted(date).stream()
                .filter(other -> other.speaksFor(firm) && (other.fromExchange() || !upload.fromExchange()))
                .toList();
        List<Long> ids = accepted.stream().map(Upload::id).toList();
        FirmFiles files = new FirmFiles(exchanges.on(date), firm, date, accepted, tapes);
        Set<Contract> used = new LinkedHashSet<>();
        for (RowCount count : counts) {
            boolean overridden = !upload.fromExchange() && files.overrides(date, count.account(), count.kind());
            tally.add(firm, count, overridden).ifPresent(used::add);
        }
        TapeReports reports = files.reports();
        return used.stream()
                .map(contract -> joined.get(
                        new Joined(revision, firm, date, ids, contract.code()), key -> reports.notices(date, contract)))
                .flatMap(List::stream)
                .filter(notice -> notice.examples().stream()
                        .anyMatch(place -> place.file().startsWith(upload.name())))
                .toList();
    }
}
