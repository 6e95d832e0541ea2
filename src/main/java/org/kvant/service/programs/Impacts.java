package org.kvant.service.programs;

import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kvant.market.MoscowTime;
import org.kvant.obligation.Exchange;
import org.kvant.program.ProgramVersion;
import org.kvant.program.edit.Alternative;
import org.kvant.service.Actor;
import org.kvant.service.NotFound;
import org.kvant.service.exchange.Exchanges;
import org.kvant.store.programs.Draft;
import org.kvant.store.result.DayStore;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** What a draft or a published version would have done to a month that the reader may see. */
public record Impacts(
        Exchanges exchanges, DayStore days, Drafts drafts, PublishedPrograms published, ImpactRuns runs, Clock clock) {
    private static final int MONTHS_OFFERED = 12;

    /** The months with reports in the program that the reader may see: the last whole one first, the running one last. */
    public List<YearMonth> months(Actor actor, String program) {
        Exchange exchange = exchanges.current();
        YearMonth running = YearMonth.from(MoscowTime.today(clock));
        return Stream.concat(
                        IntStream.rangeClosed(1, MONTHS_OFFERED).mapToObj(running::minusMonths), Stream.of(running))
                .filter(month -> {
                    List<LocalDate> dates = exchange.market().calendar().datesOf(month);
                    return !dates.isEmpty()
                            && days.stamps(dates.get(0), dates.get(dates.size() - 1)).stream()
                                    .filter(stamp -> actor.sees(stamp.firm()))
                                    .flatMap(stamp -> exchange.participantsOf(stamp.firm()).stream())
                                    .anyMatch(each -> each.program().equals(program)
                                            && dates.stream().anyMatch(each::enrolledOn));
                })
                .toList();
    }

    /** The month as it was calculated, against the whole of it under the draft. Empty until it is ready. */
    public Optional<Impact> ofDraft(Actor actor, long id, int revision, YearMonth month) {
        Draft draft = drafts.at(actor, id, revision);
        return poll(actor, month, null, Parsed.of(draft.yaml(), draft.program()).valid());
    }

    /** The whole month under the version before, against the whole of it under this one. A firm gets its own part. */
    public Optional<Impact> ofVersion(Actor actor, String program, int number, YearMonth month) {
        PublishedPrograms.Details details = published.version(actor, program, number);
        if (details.previous() == null) {
            throw new NotFound();
        }
        return poll(
                actor, month, details.previous(), new ProgramVersion(number, null, details.yaml(), details.program()));
    }

    /** The whole month under a version, against the whole of it with one reading taken the other way. */
    public Optional<Impact> ofReading(Actor actor, String program, int number, String reading, YearMonth month) {
        PublishedPrograms.Details details = published.version(actor, program, number);
        Alternative other = Alternative.of(details.program(), reading).orElseThrow(NotFound::new);
        Exchange exchange = exchanges.of(month);
        boolean asCalculated = Stream.concat(
                        exchange.market().calendar().datesOf(month).stream(), Stream.of(month.atEndOfMonth()))
                .allMatch(date -> exchange.programs()
                        .inForce(program, date)
                        .filter(version -> version.number() == number)
                        .isPresent());
        return poll(
                actor,
                month,
                asCalculated ? null : new ProgramVersion(number, null, details.yaml(), details.program()),
                Parsed.of(other.applyTo(details.yaml()), program).valid());
    }

    private Optional<Impact> poll(Actor actor, YearMonth month, @Nullable ProgramVersion before, ProgramVersion after) {
        if (!months(actor, after.program().id()).contains(month)) {
            throw new Refusal(Message.of("impact.no-reports", month));
        }
        return runs.poll(month, before, after).map(impact -> impact.seenBy(actor));
    }
}
