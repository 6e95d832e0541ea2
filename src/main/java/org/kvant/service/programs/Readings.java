package org.kvant.service.programs;

import java.time.Clock;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kvant.market.MoscowTime;
import org.kvant.program.Program;
import org.kvant.program.Reading;
import org.kvant.program.edit.Alternative;
import org.kvant.service.Actor;
import org.kvant.service.FieldRefusal;
import org.kvant.service.NotFound;
import org.kvant.service.Texts;
import org.kvant.service.audit.AuditLog;
import org.kvant.store.Database;
import org.kvant.store.programs.Confirmation;
import org.kvant.store.programs.ConfirmationStore;
import org.kvant.text.Language;
import org.kvant.text.Message;

/** A version's readings, and what an admin decides about them. Every user may see what is confirmed. */
public record Readings(
        Database database,
        PublishedPrograms published,
        Drafts drafts,
        ConfirmationStore store,
        AuditLog audit,
        Clock clock) {
    private static final int LONGEST_SOURCE = 500;

    /**
     * A reading as it stands.
     *
     * @param text how the version is calculated
     * @param other what it could be changed to; none once it has been
     */
    public record Standing(
            String id,
            Message text,
            @Nullable Alternative other,
            @Nullable Confirmation confirmation) {
        /** Whether it is still a choice, and so has a price. */
        public boolean isOpen() {
            return other != null && confirmation == null;
        }
    }

    /** Those that are still a choice first. */
    public List<Standing> of(Program program) {
        List<Confirmation> confirmations = store.of(program.id());
        return program.readings().stream()
                .map(reading -> standing(program, reading, confirmations))
                .sorted(Comparator.comparing(standing -> !standing.isOpen()))
                .toList();
    }

    /** Returns the id of a draft that differs from the version in this reading alone. */
    public long adopt(Actor actor, String program, int version, String reading) {
        Alternative other = find(actor, program, version, reading).other();
        if (other == null) {
            throw new NotFound();
        }
        return drafts.startFrom(actor, program, version, other::applyTo);
    }

    public void confirm(Actor actor, String program, int version, String reading, LocalDate date, String source) {
        Standing standing = find(actor, program, version, reading);
        if (date.isAfter(MoscowTime.today(clock))) {
            throw new FieldRefusal("date", Message.of("reading.date-ahead"));
        }
        String line = Texts.line("source", source, LONGEST_SOURCE);
        database.write(() -> {
            store.save(new Confirmation(program, reading, terms(standing.text()), date, line));
            audit.record(
                    actor,
                    null,
                    Message.of("reading.audit-confirmed", reading, terms(standing.text()), program, date, line));
        });
    }

    public void reopen(Actor actor, String program, int version, String reading) {
        Confirmation confirmation = find(actor, program, version, reading).confirmation();
        if (confirmation != null) {
            database.write(() -> {
                store.delete(confirmation);
                audit.record(actor, null, Message.of("reading.audit-reopened", reading, confirmation.terms(), program));
            });
        }
    }

    private Standing find(Actor actor, String program, int version, String reading) {
        actor.requireAdmin();
        return of(published.version(actor, program, version).program()).stream()
                .filter(standing -> standing.id().equals(reading))
                .findFirst()
                .orElseThrow(NotFound::new);
    }

    /** The settings decide the money, so they have the last word over a text that was not changed with them. */
    private static Standing standing(Program program, Reading reading, List<Confirmation> confirmations) {
        Optional<Alternative> other = Alternative.of(program, reading.id());
        Message text = other.filter(each -> each.isTakenBy(program))
                .map(Alternative::text)
                .orElse(Message.of("terms.plain", reading.text()));
        return new Standing(
                reading.id(),
                text,
                other.filter(each -> !each.isTakenBy(program)).orElse(null),
                confirmations.stream()
                        .filter(each -> each.reading().equals(reading.id())
                                && each.terms().equals(terms(text)))
                        .findFirst()
                        .orElse(null));
    }

    private static String terms(Message text) {
        return text.in(Language.EN);
    }
}
