package org.kvant.service.measure;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.kvant.obligation.Exchange;
import org.kvant.report.ReportKind;
import org.kvant.report.RowFilter;
import org.kvant.report.TapeReports;
import org.kvant.report.TapeSource;
import org.kvant.store.upload.Upload;

/**
 * The uploads that speak for one firm on one date. Where the exchange has sent orders or trades of an account and date, they take
 * the place of the firm's own of that kind.
 */
public final class FirmFiles {
    private final Exchange exchange;
    private final LocalDate day;
    private final Tapes tapes;
    private final Set<String> accounts;
    private final List<Upload> own = new ArrayList<>();
    private final List<Upload> official = new ArrayList<>();
    private final List<Set<Tapes.Cover>> officialCovers = new ArrayList<>();

    public FirmFiles(Exchange exchange, String firm, LocalDate day, List<Upload> uploads, Tapes tapes) {
        this.exchange = exchange;
        this.day = day;
        this.tapes = tapes;
        accounts = exchange.participantsOf(firm).stream()
                .flatMap(participant -> participant.accounts().stream())
                .collect(Collectors.toSet());
        for (Upload upload : uploads) {
            if (upload.speaksFor(firm)) {
                (upload.fromExchange() ? official : own).add(upload);
            }
        }
        official.forEach(upload -> officialCovers.add(tapes.of(upload).covers()));
    }

    /** What the results are measured from. */
    public TapeReports reports() {
        List<TapeSource> sources = new ArrayList<>();
        official.forEach(upload -> sources.add(source(upload, (date, account, kind) -> accounts.contains(account))));
        own.forEach(upload -> sources.add(source(upload, (date, account, kind) -> !overrides(date, account, kind))));
        return new TapeReports(sources, exchange.market());
    }

    /** The firm's side of the story, with the exchange's files only where it has sent nothing. */
    TapeReports ownReports() {
        List<Set<Tapes.Cover>> ownCovers =
                own.stream().map(upload -> tapes.of(upload).covers()).toList();
        List<TapeSource> sources = new ArrayList<>();
        own.forEach(upload -> sources.add(source(upload, RowFilter.ALL)));
        official.forEach(upload -> sources.add(source(
                upload,
                (date, account, kind) -> accounts.contains(account) && !covered(ownCovers, date, account, kind))));
        return new TapeReports(sources, exchange.market());
    }

    public boolean overrides(LocalDate date, String account, ReportKind kind) {
        return accounts.contains(account) && covered(officialCovers, date, account, kind);
    }

    /** The firm's own uploads that have rows of the date overridden. */
    List<Upload> overridden() {
        return own.stream()
                .filter(upload -> !official.isEmpty()
                        && tapes.of(upload).covers().stream()
                                .anyMatch(cover ->
                                        cover.date().equals(day) && overrides(day, cover.account(), cover.kind())))
                .toList();
    }

    private static boolean covered(List<Set<Tapes.Cover>> covers, LocalDate date, String account, ReportKind kind) {
        return !covers.isEmpty()
                && covers.stream().anyMatch(file -> file.contains(new Tapes.Cover(date, account, kind)));
    }

    private TapeSource source(Upload upload, RowFilter filter) {
        return new TapeSource(
                Long.toString(upload.id()),
                tapes.of(upload).tape().on(day, exchange.market().calendar()),
                filter);
    }
}
