package org.kvant.service.exchange;

import java.time.Clock;
import java.util.List;
import org.kvant.bundled.ProgramFiles;
import org.kvant.program.ProgramVersion;
import org.kvant.service.Actor;
import org.kvant.store.programs.ProgramStore;
import org.kvant.store.programs.StoredVersion;

/** Seeds the database with the jar's programs. Once stored, a program is the exchange's: a newer jar never rewrites it. */
public record ShippedPrograms(Clock clock, ProgramStore programs, ExchangeChanges changes) {
    public void addMissing() {
        if (!missing().isEmpty()) {
            changes.apply(() -> missing().forEach(this::add));
        }
    }

    private List<ProgramVersion> missing() {
        List<String> stored =
                programs.versions().stream().map(StoredVersion::program).toList();
        return ProgramFiles.shipped().stream()
                .filter(version -> !stored.contains(version.program().id()))
                .toList();
    }

    private void add(ProgramVersion version) {
        programs.add(new StoredVersion(
                version.program().id(),
                version.number(),
                version.effectiveFrom(),
                version.yaml(),
                "",
                clock.instant(),
                Actor.SYSTEM.label(),
                null));
    }
}
