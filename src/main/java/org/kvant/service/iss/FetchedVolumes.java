package org.kvant.service.iss;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.kvant.service.Actor;
import org.kvant.service.trust.CheckFiles;
import org.kvant.store.trust.CheckStore;
import org.kvant.trust.MarketVolume;

/** Stores a date's volumes as one file of checks. */
public record FetchedVolumes(CheckFiles files, CheckStore store) {
    /** The later file would count, so volumes that are there already, an admin's among them, are left out. */
    void take(LocalDate date, List<MarketVolume> volumes) {
        Set<String> taken =
                store.volumes(date, date).stream().map(MarketVolume::contract).collect(Collectors.toSet());
        List<MarketVolume> fresh = volumes.stream()
                .filter(volume -> !taken.contains(volume.contract()))
                .toList();
        if (fresh.isEmpty()) {
            return;
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (CsvWriter csv = CsvWriter.builder().build(bytes)) {
            csv.writeRecord("date", "contract", "volume");
            fresh.forEach(
                    volume -> csv.writeRecord(date.toString(), volume.contract(), Long.toString(volume.volume())));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        files.load(Actor.SYSTEM, "ISS " + date, false, new ByteArrayInputStream(bytes.toByteArray()));
    }
}
