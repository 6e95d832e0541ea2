package org.kvant.service.measure;

import java.time.LocalDate;
import java.util.List;
import org.apache.commons.codec.digest.DigestUtils;
import org.kvant.input.Correction;
import org.kvant.obligation.Duty;
import org.kvant.obligation.Exchange;
import org.kvant.obligation.Obligation;
import org.kvant.obligation.Terms;
import org.kvant.program.Participant;
import org.kvant.store.upload.Upload;

/** Digests of all that goes into a stored result. While one is unchanged, the result need not be made again. */
final class Fingerprints {
    private Fingerprints() {}

    static String ofDay(
            Exchange exchange,
            LocalDate date,
            List<Duty> duties,
            FirmFiles files,
            List<Long> sources,
            List<Long> marketTrades) {
        StringBuilder text = new StringBuilder()
                .append(Correction.READERS_EDITION)
                .append(date)
                .append(sources)
                .append(files.reports().datesRead(date))
                .append(ids(files.overridden()))
                .append(marketTrades);
        for (Duty duty : duties) {
            // Its trades are matched in all the program's contracts.
            exchange.obligations().of(duty.participant().program(), date).stream()
                    .flatMap(obligation -> obligation.known().stream())
                    .map(Terms.Known::contract)
                    .distinct()
                    .forEach(contract -> text.append(contract.code())
                            .append(contract.shortCode())
                            .append(contract.lots()));
            text.append('\n')
                    .append(duty.participant().id())
                    .append(duty.participant().accounts());
            describe(duty.obligations(), text);
            // A newly listed contract is in the volume of every earlier date, and must not have them all replayed.
            duty.volumes()
                    .forEach(volume -> text.append('\n')
                            .append(volume.instrument())
                            .append(volume.contracts().stream()
                                    .filter(contract -> files.reports().hasRows(date, contract))
                                    .toList()));
        }
        return DigestUtils.sha256Hex(text.toString());
    }

    static String ofSides(String ofDay, Participant participant) {
        return DigestUtils.sha256Hex(ofDay + participant).substring(0, 32);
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
