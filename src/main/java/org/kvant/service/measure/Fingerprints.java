package org.kvant.service.measure;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import org.apache.commons.codec.digest.DigestUtils;
import org.kvant.obligation.Duty;
import org.kvant.obligation.Exchange;
import org.kvant.obligation.Obligation;
import org.kvant.report.Correction;
import org.kvant.store.upload.Upload;

/** Digests of all that goes into a stored result. While one is unchanged, the result need not be made again. */
final class Fingerprints {
    private Fingerprints() {}

    static String ofDay(
            List<Duty> duties, Collection<Long> uploads, Collection<LocalDate> datesRead, List<Upload> overridden) {
        StringBuilder text = new StringBuilder()
                .append(Correction.READERS_EDITION)
                .append(uploads)
                .append(datesRead)
                .append(ids(overridden));
        for (Duty duty : duties) {
            text.append('\n')
                    .append(duty.participant().id())
                    .append(duty.participant().accounts());
            describe(duty.obligations(), text);
            duty.volumes().forEach(volume -> text.append('\n').append(volume));
        }
        return DigestUtils.sha256Hex(text.toString());
    }

    /** The order logs of a firm with trades count too: they may be all that shows a trade to be passive. */
    static String ofMatches(Exchange exchange, LocalDate date, List<Upload> standing) {
        List<Upload> withTrades = standing.stream().filter(Upload::hasTrades).toList();
        List<Upload> bearing = standing.stream()
                .filter(upload -> withTrades.stream()
                        .anyMatch(trades -> upload.firm() == null || trades.speaksFor(upload.firm())))
                .toList();
        StringBuilder text =
                new StringBuilder().append(Correction.READERS_EDITION).append(ids(bearing));
        exchange.participants().stream()
                .filter(participant -> participant.enrolledOn(date))
                .forEach(participant -> text.append(participant));
        exchange.programs()
                .ids()
                .forEach(program -> describe(exchange.obligations().of(program, date), text));
        return DigestUtils.sha256Hex(text.toString());
    }

    /** A contract's price step, short code and lot sizes bear on how its rows are read. */
    private static void describe(List<Obligation> obligations, StringBuilder text) {
        for (Obligation obligation : obligations) {
            obligation
                    .contract()
                    .ifPresent(contract -> text.append('\n')
                            .append(obligation.basis())
                            .append(' ')
                            .append(contract.tick())
                            .append(contract.shortCode())
                            .append(contract.lots()));
        }
    }

    private static List<Long> ids(List<Upload> uploads) {
        return uploads.stream().map(Upload::id).sorted().toList();
    }
}
