package org.kvant.service.programs;

import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kvant.program.Program;
import org.kvant.program.diff.Change;
import org.kvant.program.diff.ProgramDiff;
import org.kvant.program.edit.InstrumentEdits;
import org.kvant.program.edit.ProgramText;
import org.kvant.program.edit.RuleEdits;
import org.kvant.program.yaml.ProgramYaml;
import org.kvant.service.Actor;
import org.kvant.service.FieldRefusal;
import org.kvant.service.NotFound;
import org.kvant.service.Texts;
import org.kvant.service.audit.AuditLog;
import org.kvant.store.Database;
import org.kvant.store.programs.Draft;
import org.kvant.store.programs.DraftStore;
import org.kvant.text.Bilingual;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** Drafts, for admins. Every change names the revision that it was made against. */
public record Drafts(Database database, DraftStore store, PublishedPrograms published, AuditLog audit, Clock clock) {
    private static final Pattern PROGRAM_ID = Pattern.compile("[a-z0-9][a-z0-9-]{0,39}");
    private static final int LONGEST_NAME = 120;
    private static final int LAST_QUANTUM = 99;

    /**
     * A draft with its text read.
     *
     * @param base the program that it began from; none for a new one
     */
    public record Opened(
            Draft draft, Parsed parsed, @Nullable Program base) {
        public Bilingual name() {
            return parsed.program()
                    .or(() -> Optional.ofNullable(base))
                    .map(Program::name)
                    .orElseGet(() -> new Bilingual(draft.program(), draft.program()));
        }

        public List<Change> changes() {
            return parsed.program()
                    .flatMap(program -> Optional.ofNullable(base).map(old -> ProgramDiff.between(old, program)))
                    .orElse(List.of());
        }
    }

    public List<Opened> list(Actor actor) {
        actor.requireAdmin();
        return store.unpublished().stream().map(draft -> open(actor, draft)).toList();
    }

    public Opened get(Actor actor, long id) {
        return open(actor, latest(actor, id));
    }

    public Draft at(Actor actor, long id, int revision) {
        actor.requireAdmin();
        return store.at(id, revision).orElseThrow(NotFound::new);
    }

    public long startFrom(Actor actor, String program, int version) {
        return startFrom(actor, program, version, UnaryOperator.identity());
    }

    long startFrom(Actor actor, String program, int version, UnaryOperator<String> edit) {
        actor.requireAdmin();
        return create(
                actor,
                program,
                version,
                edit.apply(published.version(actor, program, version).yaml()));
    }

    /**
     * Starts a program that has no version yet.
     *
     * @param copyOf a program's id, or empty for the template
     */
    public long startNew(Actor actor, String id, Bilingual name, String copyOf) {
        actor.requireAdmin();
        if (!PROGRAM_ID.matcher(id).matches()) {
            throw new FieldRefusal("id", Message.of("drafts.bad-id"));
        }
        if (published.list(actor).stream()
                .anyMatch(entry -> entry.program().id().equals(id))) {
            throw new FieldRefusal("id", Message.of("drafts.id-taken", id));
        }
        String source = copyOf.isEmpty()
                ? DraftTexts.template()
                : published.current(actor, copyOf).yaml();
        return create(actor, id, null, ProgramText.renamed(source, id, checked(name)));
    }

    /** Keeps the edited text whatever its faults. Throws {@link StaleDraft} rather than overwrite a later revision. */
    public void save(Actor actor, long id, int revision, UnaryOperator<String> edit) {
        Draft seen = at(actor, id, revision);
        String yaml = DraftTexts.normal(edit.apply(seen.yaml()));
        database.write(() -> {
            Draft latest = unpublished(actor, id);
            if (latest.yaml().equals(yaml)) {
                return;
            }
            if (latest.revision() != revision) {
                throw new StaleDraft(seen, latest, yaml);
            }
            store.addRevision(id, revision + 1, yaml, clock.instant(), actor.label());
            audit.record(
                    actor, null, Message.of("drafts.audit-saved", Long.toString(id), seen.program(), revision + 1));
        });
    }

    public void addInstrument(Actor actor, long id, int revision, InstrumentEdits.Newcomer typed) {
        save(actor, id, revision, yaml -> {
            requireCode("code", typed.code());
            if (InstrumentEdits.codes(yaml).contains(typed.code())) {
                throw new FieldRefusal("code", Message.of("drafts.code-taken", typed.code()));
            }
            Bilingual name = checked(typed.name());
            if (!typed.asset().isEmpty()) {
                requireCode("asset", typed.asset());
            }
            return InstrumentEdits.add(
                    yaml, new InstrumentEdits.Newcomer(typed.code(), name, typed.asset(), typed.like()));
        });
    }

    public void addPayment(Actor actor, long id, int revision, String kind, String clause, String instruments) {
        save(actor, id, revision, yaml -> {
            if (!RuleEdits.PAYMENT_KINDS.contains(kind)) {
                throw new FieldRefusal("kind", Message.of("portal.not-a-choice", kind));
            }
            return RuleEdits.addPayment(yaml, kind, Texts.line("clause", clause, LONGEST_NAME), instruments);
        });
    }

    public void addQuantum(Actor actor, long id, int revision, RuleEdits.NewQuantum typed) {
        save(actor, id, revision, yaml -> {
            if (typed.number() < 1
                    || typed.number() > LAST_QUANTUM
                    || RuleEdits.quanta(yaml).contains(Integer.toString(typed.number()))) {
                throw new FieldRefusal("number", Message.of("drafts.bad-quantum", LAST_QUANTUM));
            }
            return RuleEdits.addQuantum(yaml, typed);
        });
    }

    public void discard(Actor actor, long id, int revision) {
        database.write(() -> {
            Draft draft = unchanged(actor, id, revision);
            store.delete(id);
            audit.record(actor, null, Message.of("drafts.audit-discarded", Long.toString(id), draft.program()));
        });
    }

    Draft latest(Actor actor, long id) {
        actor.requireAdmin();
        return store.latest(id).orElseThrow(NotFound::new);
    }

    /** For an action on the draft as a whole, which must be the one that the admin saw. */
    Draft unchanged(Actor actor, long id, int revision) {
        Draft latest = unpublished(actor, id);
        if (latest.revision() != revision) {
            Draft seen = at(actor, id, revision);
            throw new StaleDraft(seen, latest, seen.yaml());
        }
        return latest;
    }

    void markPublished(long id, int version) {
        store.markPublished(id, version);
    }

    private Draft unpublished(Actor actor, long id) {
        Draft draft = latest(actor, id);
        if (draft.published() != null) {
            throw new Refusal(Message.of("drafts.already-published", draft.published()));
        }
        return draft;
    }

    private Opened open(Actor actor, Draft draft) {
        Program base = draft.base() == null
                ? null
                : published.version(actor, draft.program(), draft.base()).program();
        return new Opened(draft, Parsed.of(draft.yaml(), draft.program()), base);
    }

    private long create(Actor actor, String program, @Nullable Integer base, String yaml) {
        return database.write(() -> {
            long id = store.create(program, base);
            store.addRevision(id, 1, DraftTexts.normal(yaml), clock.instant(), actor.label());
            audit.record(actor, null, Message.of("drafts.audit-started", Long.toString(id), program));
            return id;
        });
    }

    private static Bilingual checked(Bilingual name) {
        return new Bilingual(Texts.line("ru", name.ru(), LONGEST_NAME), Texts.line("en", name.en(), LONGEST_NAME));
    }

    private static void requireCode(String field, String code) {
        if (!ProgramYaml.isCode(code)) {
            throw new FieldRefusal(field, Message.of("program.expected", field, Message.of("program.a-code"), code));
        }
    }
}
