package org.kvant.service.programs;

import java.time.Clock;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kvant.market.MoscowTime;
import org.kvant.program.Participant;
import org.kvant.program.Program;
import org.kvant.program.ProgramVersion;
import org.kvant.program.Programs;
import org.kvant.program.diff.Change;
import org.kvant.program.diff.ProgramDiff;
import org.kvant.program.edit.ProgramText;
import org.kvant.service.Actor;
import org.kvant.service.NotFound;
import org.kvant.service.exchange.Exchanges;
import org.kvant.store.Database;
import org.kvant.store.programs.ProgramStore;
import org.kvant.store.programs.StoredVersion;
import org.kvant.text.Bilingual;

/** The published programs. Every user may read them; only admins see withdrawn versions. */
public record PublishedPrograms(Database database, Exchanges exchanges, ProgramStore store, Clock clock) {
    /** How long after its publication or its start a version is news. */
    private static final int NOTICE_DAYS = 31;

    /**
     * A program in the list.
     *
     * @param current the version in force, or else the first to come
     * @param participants those that the reader may see, whose enrolment has not ended
     */
    public record Entry(Program program, Version current, List<Version> coming, List<Participant> participants) {}

    /**
     * One version with its neighbours.
     *
     * @param versions the latest date first
     * @param previous the version that it follows
     * @param own the reader's firm's participants; none for an admin
     */
    public record Details(
            Version version,
            Program program,
            String yaml,
            List<Version> versions,
            @Nullable ProgramVersion previous,
            List<Participant> own,
            boolean withdrawable) {

        public List<Change> changes() {
            return previous == null ? List.of() : ProgramDiff.between(previous.program(), program);
        }

        public boolean concernsReader(Change change) {
            return own.stream().anyMatch(change::concerns);
        }
    }

    /**
     * News of a version.
     *
     * @param ownChanges the changes that bear on the firm's enrolments
     */
    public record Notice(Bilingual name, Version version, List<Change> ownChanges) {}

    public List<Entry> list(Actor actor) {
        Map<String, List<Version>> byProgram = versions(actor).stream()
                .collect(Collectors.groupingBy(Version::program, TreeMap::new, Collectors.toList()));
        return byProgram.values().stream()
                .map(versions -> {
                    Version current = current(versions);
                    return new Entry(
                            version(actor, current.program(), current.number()).program(),
                            current,
                            versions.stream()
                                    .filter(each -> each.validity() == Version.Validity.COMING && !each.equals(current))
                                    .toList(),
                            participants(actor, current.program(), MoscowTime.today(clock)));
                })
                .toList();
    }

    public Details current(Actor actor, String id) {
        return version(actor, id, current(versions(actor, id)).number());
    }

    public Details version(Actor actor, String id, int number) {
        return database.read(() -> {
            List<Version> versions = versions(actor, id);
            Version version = versions.stream()
                    .filter(each -> each.number() == number)
                    .findFirst()
                    .orElseThrow(NotFound::new);
            List<ProgramVersion> live = exchanges.current().programs().versions(id);
            ProgramVersion text = numbered(live, number).orElseGet(() -> ProgramText.read(store.yaml(id, number), id));
            ProgramVersion previous = versions.stream()
                    .skip(versions.indexOf(version) + 1L)
                    .filter(each -> !Objects.equals(each.effectiveFrom(), version.effectiveFrom()))
                    .flatMap(each -> numbered(live, each.number()).stream())
                    .findFirst()
                    .orElse(null);
            LocalDate from = Objects.requireNonNullElse(version.effectiveFrom(), LocalDate.MIN);
            return new Details(
                    version,
                    text.program(),
                    text.yaml(),
                    versions,
                    previous,
                    actor.isAdmin() ? List.of() : participants(actor, id, from),
                    actor.isAdmin() && version.canBeWithdrawn(MoscowTime.today(clock)));
        });
    }

    /** The recent and coming versions of the firm's programs. */
    public List<Notice> notices(Actor actor) {
        LocalDate since = MoscowTime.today(clock).minusDays(NOTICE_DAYS);
        return versions(actor).stream()
                .filter(version -> version.validity() == Version.Validity.COMING
                        || version.validity() == Version.Validity.IN_FORCE
                        || version.validity() == Version.Validity.PAST)
                .filter(version -> version.effectiveFrom() != null
                        && (version.effectiveFrom().isAfter(since)
                                || LocalDate.ofInstant(version.publishedAt(), MoscowTime.ZONE)
                                        .isAfter(since)))
                .map(version -> version(actor, version.program(), version.number()))
                .filter(details -> details.previous() != null && !details.own().isEmpty())
                .map(details -> new Notice(
                        details.program().name(),
                        details.version(),
                        details.changes().stream()
                                .filter(details::concernsReader)
                                .toList()))
                .toList();
    }

    static Optional<ProgramVersion> numbered(List<ProgramVersion> versions, int number) {
        return versions.stream().filter(each -> each.number() == number).findFirst();
    }

    private List<Participant> participants(Actor actor, String program, LocalDate from) {
        return exchanges.current().participants().stream()
                .filter(each -> each.program().equals(program) && actor.sees(each.firm()))
                .filter(each -> each.to() == null || !each.to().isBefore(from))
                .toList();
    }

    private static Version current(List<Version> latestFirst) {
        return latestFirst.stream()
                .filter(each ->
                        each.validity() == Version.Validity.IN_FORCE || each.validity() == Version.Validity.COMING)
                .reduce((later, earlier) -> earlier)
                .orElseGet(() -> latestFirst.stream().findFirst().orElseThrow(NotFound::new));
    }

    private List<Version> versions(Actor actor, String id) {
        return versions(actor).stream()
                .filter(version -> version.program().equals(id))
                .toList();
    }

    private List<Version> versions(Actor actor) {
        return database.read(() -> {
            Programs programs = exchanges.current().programs();
            return store.versions().stream()
                    .filter(stored -> actor.isAdmin() || stored.withdrawnAt() == null)
                    .map(stored -> new Version(
                            stored.program(),
                            stored.number(),
                            stored.effectiveFrom(),
                            stored.note(),
                            stored.publishedAt(),
                            actor.isAdmin() ? stored.publishedBy() : null,
                            validity(stored, programs)))
                    .sorted(Comparator.comparing(
                                    Version::effectiveFrom, Comparator.nullsFirst(Comparator.<LocalDate>naturalOrder()))
                            .thenComparingInt(Version::number)
                            .reversed())
                    .toList();
        });
    }

    private Version.Validity validity(StoredVersion stored, Programs programs) {
        LocalDate from = Objects.requireNonNullElse(stored.effectiveFrom(), LocalDate.MIN);
        Predicate<LocalDate> holdsOn = date -> programs.inForce(stored.program(), date)
                .filter(version -> version.number() == stored.number())
                .isPresent();
        if (stored.withdrawnAt() != null) {
            return Version.Validity.WITHDRAWN;
        }
        if (!holdsOn.test(from)) {
            return Version.Validity.REPLACED;
        }
        if (from.isAfter(MoscowTime.today(clock))) {
            return Version.Validity.COMING;
        }
        return holdsOn.test(MoscowTime.today(clock)) ? Version.Validity.IN_FORCE : Version.Validity.PAST;
    }
}
