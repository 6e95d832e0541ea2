package org.kvant.service.measure;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kvant.obligation.Duty;
import org.kvant.obligation.Exchange;
import org.kvant.replay.FirmDay;
import org.kvant.replay.Replay;
import org.kvant.store.result.DayStore;
import org.kvant.store.result.MeasuredDay;
import org.kvant.store.trust.CheckStore;
import org.kvant.store.upload.Upload;
import org.kvant.store.upload.UploadStore;
import org.kvant.text.Refusal;

/** Measures one firm's date, unless what is stored is already made of the same things. */
public record DayMeasurer(DayStore days, UploadStore uploads, CheckStore checks, Tapes tapes, int mostOrders) {
    /** Marks a fingerprint, so that the firm's own job measures the date again. */
    private static final String UNFINISHED = " unfinished";

    /**
     * A firm's date as it must now be stored; with nothing measured, it is deleted.
     *
     * @param unfinished whether the firm's own reports have yet to be replayed
     */
    record Redone(String firm, LocalDate date, @Nullable MeasuredDay measured, FirmFiles files, boolean unfinished) {}

    private record Inputs(
            String firm,
            LocalDate date,
            List<Duty> duties,
            FirmFiles files,
            List<Long> sources,
            Optional<String> fingerprint) {}

    public boolean isCurrent(Exchange exchange, String firm, LocalDate date) {
        try {
            return inputs(exchange, firm, date, accepted(date)).fingerprint().equals(days.fingerprint(firm, date));
        } catch (Refusal unreadable) {
            return false;
        }
    }

    Optional<Redone> redo(Exchange exchange, String firm, LocalDate date, List<Upload> accepted, Proposal proposal) {
        try {
            Inputs inputs = inputs(exchange, firm, date, accepted);
            if (inputs.fingerprint().equals(days.fingerprint(firm, date))) {
                return Optional.empty();
            }
            // The exchange's file does not wait for the replay of reports that it overrides.
            boolean overrides = !inputs.files().overridden().isEmpty();
            FirmDay own = overrides && !proposal.byExchange() ? own(inputs, proposal) : null;
            return Optional.of(measure(inputs, own, overrides && proposal.byExchange()));
        } catch (Refusal refusal) {
            if (!proposal.byExchange()) {
                throw refusal;
            }
            // Nor can the firm's rows refuse it. Its own job then stops with the cause.
            List<Upload> official =
                    accepted.stream().filter(Upload::fromExchange).toList();
            return Optional.of(measure(inputs(exchange, firm, date, official), null, true));
        }
    }

    /** What the date is measured from, for any firm. */
    List<Upload> accepted(LocalDate date) {
        return uploads.accepted(date);
    }

    /** The files that the firm's stored date was measured from. */
    FirmFiles stored(Exchange exchange, String firm, LocalDate date) {
        return new FirmFiles(
                exchange,
                firm,
                date,
                days.uploads(firm, date).stream().map(uploads::get).toList(),
                tapes);
    }

    /** A firm's upload is held to its other files even where none of them counts. Nothing else fails over them. */
    private @Nullable FirmDay own(Inputs inputs, Proposal proposal) {
        try {
            return new Replay(inputs.files().ownReports(), mostOrders)
                    .measure(inputs.firm(), inputs.date(), inputs.duties());
        } catch (Refusal refusal) {
            if (proposal.added() != null) {
                throw refusal;
            }
            return null;
        }
    }

    private Redone measure(Inputs inputs, @Nullable FirmDay own, boolean unfinished) {
        FirmFiles files = inputs.files();
        MeasuredDay measured = inputs.fingerprint()
                .map(fingerprint -> {
                    FirmDay day = files.measure(inputs.duties(), mostOrders);
                    return new MeasuredDay(
                            day,
                            own,
                            files.audit(inputs.duties(), day, checks, mostOrders),
                            inputs.sources(),
                            unfinished ? fingerprint + UNFINISHED : fingerprint);
                })
                .orElse(null);
        return new Redone(inputs.firm(), inputs.date(), measured, files, unfinished);
    }

    private Inputs inputs(Exchange exchange, String firm, LocalDate date, List<Upload> accepted) {
        List<Duty> duties = exchange.duties(firm, date);
        FirmFiles files = new FirmFiles(exchange, firm, date, duties.isEmpty() ? List.of() : accepted, tapes);
        List<Long> sources = files.sources(duties);
        return new Inputs(
                firm,
                date,
                duties,
                files,
                sources,
                sources.isEmpty()
                        ? Optional.empty()
                        : Optional.of(
                                Fingerprints.ofDay(exchange, date, duties, files, sources, checks.tradeFiles(date))));
    }
}
