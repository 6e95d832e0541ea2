package org.kvant.service.today;

import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.kvant.live.RunningDay;
import org.kvant.live.Standing;
import org.kvant.market.MoscowTime;
import org.kvant.obligation.Duty;
import org.kvant.obligation.Exchange;
import org.kvant.report.GrowingReport;
import org.kvant.service.exchange.Exchanges;
import org.kvant.service.measure.FirmFiles;
import org.kvant.service.measure.Tapes;
import org.kvant.store.upload.Upload;
import org.kvant.store.upload.UploadStore;
import org.kvant.tape.merge.RowFilter;
import org.kvant.tape.merge.TapeSource;
import org.kvant.text.Refusal;

/** Gathers what a firm's running day is made from. */
public record DaySources(
        Exchanges exchanges, UploadStore uploads, Tapes tapes, HeldStreams held, RunningDay.Bounds bounds) {
    /** All but the streams. While the next is the same, a running day can go on. */
    record Basis(Exchange exchange, String firm, LocalDate date, List<Upload> uploads) {
        List<Duty> duties() {
            return exchange.duties(firm, date);
        }

        boolean isSameAs(Basis other) {
            return date.equals(other.date)
                    && uploads.equals(other.uploads)
                    && (exchange.equals(other.exchange) || duties().equals(other.duties()));
        }
    }

    /** A running day, with the rows of the firm's streams that the exchange's own files leave to them. */
    record Begun(RunningDay day, RowFilter ownRows) {
        GrowingReport.Reader readerOf(HeldStream stream) {
            return (rows, repeatedLines) -> day.extend(new TapeSource(stream.sourceId(), rows, ownRows), repeatedLines);
        }
    }

    Basis basis(String firm, LocalDate date) {
        List<Upload> sent = uploads.accepted(date).stream()
                .filter(upload -> upload.speaksFor(firm))
                .toList();
        sent.forEach(tapes::keep);
        return new Basis(exchanges.on(date), firm, date, sent);
    }

    Begun begin(Basis basis, long unsettledNanos) {
        FirmFiles files = new FirmFiles(basis.exchange(), basis.firm(), basis.date(), basis.uploads(), tapes);
        RunningDay day =
                new RunningDay(basis.exchange().market(), basis.date(), basis.duties(), bounds.leaving(unsettledNanos));
        // Once a date is over, its reports are taken to be whole.
        long midnight = MoscowTime.startOf(MoscowTime.date(held.nowNanos()));
        files.tapes().forEach(file -> day.addFile(file, midnight));
        return new Begun(day, (date, account, kind) -> !files.overrides(date, account, kind));
    }

    /** From the start of the date, at a cost in proportion to all its rows. */
    List<Standing> replay(String firm, long momentNanos) {
        // An ended stream is let go only after its upload is accepted, so in this order none is missed.
        List<HeldStream> streams = held.of(firm);
        Basis basis = basis(firm, MoscowTime.date(momentNanos));
        Begun begun = begin(basis, bounds.unsettledNanos());
        try (RunningDay day = begun.day()) {
            streams.forEach(stream -> stream.readAside(begun.readerOf(stream)));
            return day.at(momentNanos, vouched(streams));
        } catch (Refusal unreadable) {
            return Standing.unknown(basis.duties(), momentNanos);
        } catch (UncheckedIOException e) {
            if (held.of(firm).containsAll(streams)) {
                throw e;
            }
            return replay(firm, momentNanos);
        }
    }

    static ToLongFunction<String> vouched(List<HeldStream> streams) {
        Map<String, Long> vouched = new HashMap<>();
        streams.forEach(stream -> vouched.put(stream.sourceId(), stream.vouchedNanos()));
        return id -> vouched.getOrDefault(id, 0L);
    }
}
