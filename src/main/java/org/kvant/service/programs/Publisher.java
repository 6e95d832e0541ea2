package org.kvant.service.programs;

import java.time.Clock;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.kvant.market.MoscowTime;
import org.kvant.obligation.Exchange;
import org.kvant.program.Program;
import org.kvant.program.ProgramVersion;
import org.kvant.program.diff.ProgramDiff;
import org.kvant.program.edit.ProgramText;
import org.kvant.service.Actor;
import org.kvant.service.FieldRefusal;
import org.kvant.service.NotFound;
import org.kvant.service.Texts;
import org.kvant.service.approval.Approvals;
import org.kvant.service.approval.Proposal;
import org.kvant.service.audit.AuditLog;
import org.kvant.service.exchange.ExchangeChanges;
import org.kvant.store.Database;
import org.kvant.store.exchange.ClosedMonth;
import org.kvant.store.programs.Draft;
import org.kvant.store.programs.ProgramStore;
import org.kvant.store.programs.StoredVersion;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** Turns a draft into a dated version, and takes back a version that is not yet in force. */
public record Publisher(
        Database database,
        ExchangeChanges changes,
        Drafts drafts,
        ProgramStore versions,
        AuditLog audit,
        Approvals approvals,
        Clock clock) {
    private static final int LONGEST_NOTE = 1_000;

    /**
     * What an admin asks to publish.
     *
     * @param accepted the {@link DraftWarnings#token} of the warnings that the admin has read
     */
    public record Order(int revision, LocalDate from, String note, String accepted) {}

    /** The file's own date, or else the first day of the next month. */
    public LocalDate suggestedDate(Drafts.Opened opened) {
        return Optional.ofNullable(opened.parsed().version())
                .map(ProgramVersion::effectiveFrom)
                .orElseGet(() -> MoscowTime.today(clock).plusMonths(1).withDayOfMonth(1));
    }

    public DraftWarnings warnings(Actor actor, Drafts.Opened opened, LocalDate from) {
        actor.requireAdmin();
        return DraftWarnings.of(changes.exchanges().current(), opened, from, MoscowTime.today(clock));
    }

    /** Returns the version's number. A repeated order returns the same, and publishes nothing. */
    public int publish(Actor actor, long id, Order order) {
        Drafts.Opened opened = drafts.get(actor, id);
        String note = Texts.line("note", order.note(), LONGEST_NOTE);
        return database.write(() -> {
            Optional<StoredVersion> repeated = repeated(drafts.latest(actor, id), order);
            if (repeated.isPresent()) {
                return repeated.get().number();
            }
            Draft draft = drafts.unchanged(actor, id, order.revision());
            Program program = Parsed.of(draft.yaml(), draft.program()).valid().program();
            requireOpenFrom(order.from());
            requireChange(program, order.from());
            String token = warnings(actor, opened, order.from()).token();
            if (!token.isEmpty() && !token.equals(order.accepted())) {
                throw new Refusal(Message.of("drafts.read-warnings"));
            }
            int number = stored(draft.program())
                            .mapToInt(StoredVersion::number)
                            .max()
                            .orElse(0)
                    + 1;
            String yaml = ProgramText.dated(draft.yaml(), null);
            // A stored text that cannot be read would stop the whole portal.
            ProgramText.read(yaml, draft.program());
            approvals.require(
                    actor,
                    new Proposal(
                            "publish " + id,
                            draft.yaml(),
                            Message.of("approval.publish", program.name(), order.from(), note),
                            "/admin/drafts/" + id + "/review"));
            changes.apply(() -> {
                versions.add(new StoredVersion(
                        draft.program(), number, order.from(), yaml, note, clock.instant(), actor.label(), null));
                drafts.markPublished(id, number);
                audit.record(
                        actor, null, Message.of("drafts.audit-published", draft.program(), number, order.from(), note));
            });
            return number;
        });
    }

    public void withdraw(Actor actor, String program, int number) {
        actor.requireAdmin();
        database.write(() -> {
            StoredVersion version = stored(program)
                    .filter(each -> each.number() == number)
                    .findFirst()
                    .orElseThrow(NotFound::new);
            if (version.withdrawnAt() != null) {
                return;
            }
            LocalDate from = version.effectiveFrom();
            if (from == null || !from.isAfter(MoscowTime.today(clock))) {
                throw new Refusal(Message.of("programs.already-in-force", number));
            }
            requireOpenFrom(from);
            Exchange exchange = changes.exchanges().current();
            if (exchange.programs().versions(program).size() == 1
                    && exchange.participants().stream()
                            .anyMatch(each -> each.program().equals(program))) {
                throw new Refusal(Message.of("programs.only-version"));
            }
            approvals.require(
                    actor,
                    new Proposal(
                            "withdraw " + program + " " + number,
                            "",
                            Message.of("approval.withdraw", number, program),
                            "/programs/" + program + "/versions/" + number));
            changes.apply(() -> {
                versions.withdraw(program, number, clock.instant());
                audit.record(actor, null, Message.of("programs.audit-withdrawn", program, number));
            });
        });
    }

    private Optional<StoredVersion> repeated(Draft draft, Order order) {
        return stored(draft.program())
                .filter(version -> Objects.equals(draft.published(), version.number())
                        && draft.revision() == order.revision()
                        && order.from().equals(version.effectiveFrom()))
                .findFirst();
    }

    private Stream<StoredVersion> stored(String program) {
        return versions.versions().stream().filter(version -> version.program().equals(program));
    }

    /** A version holds from its date on, so the last closed month decides. */
    private void requireOpenFrom(LocalDate from) {
        changes.exchanges().state().closed().stream()
                .map(ClosedMonth::month)
                .max(Comparator.naturalOrder())
                .ifPresent(month -> {
                    LocalDate last = month.atEndOfMonth();
                    while (!last.isBefore(from)
                            && changes.exchanges().closedMonthOf(last).isEmpty()) {
                        last = last.minusDays(1);
                    }
                    if (!last.isBefore(from)) {
                        throw new FieldRefusal("from", Message.of("drafts.reaches-closed", month, last.plusDays(1)));
                    }
                });
    }

    private void requireChange(Program program, LocalDate from) {
        changes.exchanges()
                .current()
                .programs()
                .inForce(program.id(), from)
                .filter(version ->
                        ProgramDiff.between(version.program(), program).isEmpty())
                .ifPresent(version -> {
                    throw new Refusal(Message.of("drafts.no-change", version.number(), from));
                });
    }
}
