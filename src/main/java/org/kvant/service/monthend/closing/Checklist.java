package org.kvant.service.monthend.closing;

import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.kvant.market.MoscowTime;
import org.kvant.replay.DayMatches;
import org.kvant.reward.Outcome;
import org.kvant.reward.ParticipantMonth;
import org.kvant.reward.Status;
import org.kvant.service.Actor;
import org.kvant.service.job.Jobs;
import org.kvant.service.measure.MonthWork;
import org.kvant.service.monthend.closing.Check.Topic;
import org.kvant.service.monthend.closing.Check.Verdict;
import org.kvant.service.monthend.statement.StatementSummaries;
import org.kvant.service.result.MonthView;
import org.kvant.service.result.Months;
import org.kvant.service.trust.Reviews;
import org.kvant.statement.StatementSummary;
import org.kvant.store.job.Job;
import org.kvant.store.monthend.Dispute;
import org.kvant.store.monthend.DisputeStore;
import org.kvant.text.Argument;
import org.kvant.text.Message;
import org.kvant.trust.Backing;
import org.kvant.trust.Doubt;
import org.kvant.trust.Review;

/** What stands between a month and its close. */
public record Checklist(
        Months months,
        Reviews reviews,
        StatementSummaries summaries,
        Jobs jobs,
        DisputeStore disputes,
        Clock clock,
        boolean confirmedOnly) {
    private static final int MOST_FINDINGS = 50;
    private static final int MOST_DATES = 6;

    /** The figures that the checks are made on. */
    record Snapshot(MonthView view, Review review, MonthWork.Pending work, List<StatementSummary> drafts) {}

    /** Once the last session has passed, of the month as a close would make it final. */
    Snapshot snapshot(YearMonth month, MonthWork.Pending work) {
        MonthView view = months.closing(month);
        // A month that the first release closed has no review.
        Review review = reviews.of(view, summaries.firms(view)).orElse(new Review(List.of(), List.of(), List.of()));
        return new Snapshot(
                view,
                review,
                work,
                summaries.firms(view).stream()
                        .map(firm -> summaries.draft(view, firm))
                        .toList());
    }

    /** A view stays the same object until something that it is made of changes, another close included. */
    boolean isCurrent(MonthView view) {
        return months.over(view.month()).equals(view);
    }

    static boolean passed(List<LocalDate> sessions, LocalDate today) {
        return !sessions.isEmpty() && today.isAfter(sessions.get(sessions.size() - 1));
    }

    /** The gravest first. */
    List<Check> all(Snapshot snapshot) {
        MonthView view = snapshot.view();
        return Stream.of(
                        sessions(view),
                        check(
                                Topic.PROVISIONAL,
                                Verdict.BLOCKS,
                                view.exchange()
                                        .market()
                                        .calendar()
                                        .provisionalSessions(view.month())
                                        .size(),
                                Stream.empty()),
                        measurable(view),
                        work(snapshot.work()),
                        reports(view),
                        byParticipant(view, Topic.TRADE_REPORTS, ParticipantMonth::datesWithoutTrades),
                        stoppedJobs(),
                        openDisputes(view),
                        PayoutChecks.adjustments(view, snapshot.drafts()),
                        PayoutChecks.billing(snapshot.drafts()),
                        mismatches(view),
                        check(
                                Topic.DOUBTS,
                                Verdict.WARNS,
                                snapshot.review().doubts().size(),
                                Stream.empty()),
                        unconfirmed(snapshot.review()))
                .sorted(Comparator.comparing(Check::verdict).reversed())
                .toList();
    }

    /** What a close goes ahead despite: a sentence for each check that warns, and for each doubt, costliest first. */
    List<Message> warnings(Snapshot snapshot) {
        return Stream.concat(
                        snapshot.review().doubts().stream().map(this::describe),
                        all(snapshot).stream()
                                .filter(check -> check.verdict() == Verdict.WARNS && check.topic() != Topic.DOUBTS)
                                .map(Check::reason))
                .toList();
    }

    private Message describe(Doubt doubt) {
        return Message.of(
                "trust.warning",
                summaries.firmName(doubt.firm()),
                doubt.title(),
                new Argument.Roubles(doubt.worth()),
                doubt.findings().get(0));
    }

    /** A firm's word can move a rival's prize without earning anything itself. */
    private Check unconfirmed(Review review) {
        List<Message> findings = new ArrayList<>();
        for (Backing backing : review.backings()) {
            if (backing.unconfirmed().amount().signum() != 0) {
                findings.add(Message.of(
                        "trust.unconfirmed-of",
                        summaries.firmName(backing.firm()),
                        new Argument.Roubles(backing.unconfirmed().amount())));
            } else if (!backing.rivals().isEmpty()) {
                findings.add(Message.of("trust.moves-rivals", summaries.firmName(backing.firm())));
            }
        }

        return findings.isEmpty()
                ? new Check(Topic.UNCONFIRMED, Verdict.CLEAR, Message.of("closing.clear.unconfirmed"), List.of())
                : new Check(
                        Topic.UNCONFIRMED,
                        confirmedOnly ? Verdict.BLOCKS : Verdict.NOTES,
                        Message.of("closing.found.unconfirmed", new Argument.Roubles(review.unconfirmed())),
                        confirmedOnly ? findings.stream().limit(MOST_FINDINGS).toList() : List.of());
    }

    private Check sessions(MonthView view) {
        List<LocalDate> dates = view.dates();
        if (dates.isEmpty()) {
            return new Check(Topic.SESSIONS, Verdict.BLOCKS, Message.of("closing.no-sessions"), List.of());
        }
        LocalDate last = dates.get(dates.size() - 1);
        return passed(dates, MoscowTime.today(clock))
                ? new Check(Topic.SESSIONS, Verdict.CLEAR, Message.of("closing.clear.sessions", last), List.of())
                : new Check(Topic.SESSIONS, Verdict.BLOCKS, Message.of("closing.found.sessions", last), List.of());
    }

    private Check work(MonthWork.Pending work) {
        return work.bearing().isEmpty() && work.unread() > 0
                ? new Check(Topic.JOBS, Verdict.NOTES, Message.of("closing.unread", work.unread()), List.of())
                : check(Topic.JOBS, Verdict.BLOCKS, work.bearing().size(), Stream.empty());
    }

    private Check measurable(MonthView view) {
        List<Outcome> unknown = view.result().participants().stream()
                .flatMap(ParticipantMonth::outcomes)
                .filter(outcome -> outcome.status() == Status.NOT_MEASURABLE)
                .toList();
        List<Message> unrated = view.result().missingOpenInterest();
        return check(
                Topic.MEASURABLE,
                Verdict.BLOCKS,
                unknown.size() + unrated.size(),
                Stream.concat(unknown.stream().map(Outcome::whyNotMeasurable).distinct(), unrated.stream()));
    }

    /** Today's report is not due yet. */
    private Check reports(MonthView view) {
        return byParticipant(
                view,
                Topic.REPORTS,
                month -> month.datesWith(status -> status == Status.NO_REPORT || status == Status.AWAITED).stream()
                        .filter(MoscowTime.today(clock)::isAfter)
                        .toList());
    }

    private Check stoppedJobs() {
        List<Job> stopped = jobs.list(Actor.SYSTEM).stream()
                .filter(job -> job.state() == Job.State.STOPPED)
                .toList();
        return check(
                Topic.STOPPED_JOBS,
                Verdict.WARNS,
                stopped.size(),
                stopped.stream().map(Job::error).filter(Objects::nonNull));
    }

    private Check openDisputes(MonthView view) {
        List<Dispute> open =
                disputes.of(view.month()).stream().filter(Dispute::open).toList();
        return check(
                Topic.DISPUTES,
                Verdict.WARNS,
                open.size(),
                open.stream()
                        .map(dispute -> Message.of(
                                "closing.finding",
                                summaries.firmName(dispute.firm()),
                                dispute.subject().participant(),
                                Dispute.describe(dispute.subject()))));
    }

    private Check mismatches(MonthView view) {
        List<DayMatches> days =
                view.matches().stream().filter(day -> day.mismatchCount() > 0).toList();
        return check(
                Topic.MISMATCHES,
                Verdict.WARNS,
                days.stream().mapToLong(DayMatches::mismatchCount).sum(),
                days.stream().map(day -> Message.of("closing.mismatches-on", day.date(), day.mismatchCount())));
    }

    private Check byParticipant(MonthView view, Topic topic, Function<ParticipantMonth, List<LocalDate>> lacking) {
        List<Message> findings = new ArrayList<>();
        for (ParticipantMonth month : view.result().participants()) {
            List<LocalDate> dates = lacking.apply(month);
            if (!dates.isEmpty()) {
                findings.add(Message.of(
                        "closing.finding",
                        summaries.firmName(month.participant().firm()),
                        month.id(),
                        listed(dates)));
            }
        }
        return check(topic, Verdict.WARNS, findings.size(), findings.stream());
    }

    private static Argument listed(List<LocalDate> dates) {
        if (dates.size() > MOST_DATES) {
            return Argument.of(
                    Message.of("closing.many-dates", dates.size(), dates.get(0), dates.get(dates.size() - 1)));
        }
        return dates.stream()
                .map(Argument::of)
                .reduce((some, next) -> Argument.of(Message.of("closing.and", some, next)))
                .orElseThrow();
    }

    private static Check check(Topic topic, Verdict ifFound, long count, Stream<Message> findings) {
        return count == 0
                ? new Check(topic, Verdict.CLEAR, Message.of("closing.clear." + topic.code()), List.of())
                : new Check(
                        topic,
                        ifFound,
                        Message.of("closing.found." + topic.code(), count),
                        findings.limit(MOST_FINDINGS).toList());
    }
}
