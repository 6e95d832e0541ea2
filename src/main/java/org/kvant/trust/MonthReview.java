package org.kvant.trust;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.apache.commons.codec.digest.DigestUtils;
import org.kvant.program.Instrument;
import org.kvant.replay.ClaimedTrades;
import org.kvant.replay.Measurement;
import org.kvant.reward.Exact;
import org.kvant.reward.InstrumentMonth;
import org.kvant.reward.MonthResult;
import org.kvant.reward.Outcome;
import org.kvant.reward.ParticipantMonth;
import org.kvant.text.Message;

/** A month's doubts and whose word its money rests on, worked out for a firm when first asked for. Thread-safe. */
public final class MonthReview {
    private static final int FINDINGS_KEPT = 20;

    private final AuditedMonth audited;
    private final MeasureTable measure;
    private final List<MarketVolume> volumes;
    private final Gains gains;
    private final Map<String, List<Doubt>> doubts = new ConcurrentHashMap<>();
    private final Map<String, Backing> backings = new ConcurrentHashMap<>();

    private record Topic(DoubtKind kind, String subject) {}

    private record Dated(LocalDate date, String basis) {}

    public MonthReview(AuditedMonth audited, MeasureTable measure, List<MarketVolume> volumes) {
        this.audited = audited;
        this.measure = measure;
        this.volumes = volumes;
        gains = new Gains(audited.result());
    }

    public List<Doubt> doubts(String firm) {
        return doubts.computeIfAbsent(
                firm,
                key -> audited.result().participantsOf(firm).stream()
                        .flatMap(month -> doubts(month).stream())
                        .toList());
    }

    public Backing backing(String firm) {
        return backings.computeIfAbsent(firm, this::weigh);
    }

    /** Empty unless the obligation has been measured. */
    public Optional<Assurance> assurance(ParticipantMonth month, Outcome outcome) {
        Measurement measurement = outcome.measurement();
        return measurement == null
                ? Optional.empty()
                : audited.days(month).stream()
                        .filter(day -> day.date().equals(outcome.obligation().date()))
                        .findFirst()
                        .map(day -> assurance(day, measurement, checked(month)));
    }

    private Set<Dated> checked(ParticipantMonth month) {
        return measure.check(month).stream()
                .filter(PresenceCheck::confirms)
                .map(check ->
                        new Dated(check.obligation().date(), check.obligation().basis()))
                .collect(Collectors.toSet());
    }

    /** Whether checks confirm all that the participant has reported of the contract's trades. */
    private boolean confirmsTrades(String participant, LocalDate date, String contract) {
        List<ClaimedTrades.Verdict> verdicts = audited.days().getOrDefault(participant, List.of()).stream()
                .filter(day -> day.date().equals(date))
                .flatMap(day -> day.audit().trades().stream())
                .filter(trades -> trades.contract().equals(contract))
                .map(ClaimedTrades::verdict)
                .toList();
        return verdicts.equals(List.of(ClaimedTrades.Verdict.CONFIRMED));
    }

    private List<Doubt> doubts(ParticipantMonth month) {
        Map<Topic, List<Suspicions.Suspicion>> topics = new LinkedHashMap<>();
        Suspicions.of(audited, month, measure.check(month), volumes)
                .forEach(found -> topics.computeIfAbsent(
                                new Topic(found.rows().kind(), found.subject()), key -> new ArrayList<>())
                        .add(found));
        List<Doubt> priced = new ArrayList<>();
        topics.forEach((topic, found) -> priced.add(doubt(month, topic, found)));
        // Participants trade with each other all day. That is worth a look only where it moves money.
        priced.removeIf(doubt -> doubt.kind() == DoubtKind.OTHER_SIDE
                && doubt.worth().signum() == 0
                && doubt.rivals().isEmpty());
        return priced;
    }

    private Doubt doubt(ParticipantMonth month, Topic topic, List<Suspicions.Suspicion> found) {
        List<DoubtedRows> rows =
                found.stream().map(Suspicions.Suspicion::rows).distinct().toList();
        List<String> reached = reach(month, topic);
        List<String> quoted = reached.stream()
                .filter(code -> month.instrument(code).isPresent())
                .toList();
        MonthResult otherwise;
        if (topic.kind() == DoubtKind.OTHER_SIDE) {
            // A claim on others' trades changes only the matches.
            otherwise = audited.with(List.of(), day -> DoubtedRows.without(day, rows));
        } else {
            otherwise = audited.result()
                    .with(
                            quoted.isEmpty()
                                    ? month
                                    : audited.changed(month, quoted, day -> otherwise(day.without(rows), found)));
        }
        BigDecimal own = gains.own(month, quoted, otherwise);
        List<Message> findings =
                found.stream().map(Suspicions.Suspicion::text).distinct().toList();
        return new Doubt(
                DigestUtils.sha256Hex(month.id() + topic + findings),
                month.participant().firm(),
                month.id(),
                topic.kind(),
                topic.subject(),
                findings.stream().limit(FINDINGS_KEPT).toList(),
                findings.size(),
                rows,
                topic.kind().canBeSetAside() ? own : own.negate(),
                topic.kind().canBeSetAside()
                        ? gains.rivals(
                                month.participant().firm(), month.participant().program(), reached, otherwise)
                        : Map.of());
    }

    private static AuditedDay otherwise(AuditedDay day, List<Suspicions.Suspicion> found) {
        AuditedDay other = day;
        for (Suspicions.Suspicion each : found) {
            if (each.otherwise() != null && each.rows().date().equals(day.date())) {
                other = each.otherwise().apply(other);
            }
        }
        return other;
    }

    /** The instruments whose pay a change in one can reach. */
    private static List<String> reach(ParticipantMonth month, Topic topic) {
        if (topic.kind() == DoubtKind.OTHER_SIDE) {
            return List.of(topic.subject(), Instrument.WHOLE);
        }
        if (topic.kind() == DoubtKind.LOG_STOPS || month.whole().isPresent() || month.quorum() != null) {
            return instruments(month);
        }
        return month.instrument(topic.subject())
                .map(instrument -> instrument.terms().misses())
                .map(rule -> rule.groupOf(topic.subject()))
                .orElse(List.of(topic.subject()));
    }

    private static List<String> instruments(ParticipantMonth month) {
        return month.payees().stream().map(InstrumentMonth::code).toList();
    }

    /** All the firm's participants are struck at once, for two of them may share a league. */
    private Backing weigh(String firm) {
        List<ParticipantMonth> own = audited.result().participantsOf(firm);
        Map<Assurance, Long> counts = new EnumMap<>(Assurance.class);
        List<ParticipantMonth> recorded = new ArrayList<>();
        List<ParticipantMonth> confirmed = new ArrayList<>();
        for (ParticipantMonth month : own) {
            Set<Dated> checked = checked(month);
            audited.days(month)
                    .forEach(day -> day.day()
                            .measurements()
                            .forEach(each -> counts.merge(assurance(day, each, checked), 1L, Long::sum)));
            recorded.add(audited.changed(
                    month,
                    instruments(month),
                    day -> day.withoutTrades(trades -> true).withPresence(each -> 0)));
            confirmed.add(audited.changed(
                    month,
                    instruments(month),
                    day -> day.withoutTrades(trades -> trades.verdict() != ClaimedTrades.Verdict.CONFIRMED)
                            .withPresence(each ->
                                    checked.contains(new Dated(day.date(), each.basis())) ? each.presentNanos() : 0)));
        }
        Set<String> ids = own.stream().map(ParticipantMonth::id).collect(Collectors.toSet());
        MonthResult checkedOnly = audited.with(
                confirmed,
                day -> day.without((match, claimant) -> !claimant.recorded()
                        && ids.contains(claimant.participant())
                        && !ids.contains(match.participant())
                        && !confirmsTrades(claimant.participant(), day.date(), match.contract())));
        BigDecimal total = total(audited.result(), own);
        BigDecimal backed = total(checkedOnly, confirmed).min(total);
        BigDecimal byRecords =
                total(audited.with(recorded, day -> day), recorded).min(backed);
        Map<String, BigDecimal> rivals = new TreeMap<>();
        for (String program : own.stream()
                .map(month -> month.participant().program())
                .distinct()
                .toList()) {
            gains.rivals(firm, program, contests(program), checkedOnly)
                    .forEach((rival, gain) -> rivals.merge(rival, gain, BigDecimal::add));
        }
        return new Backing(
                firm,
                new Backing.Part(byRecords, counts.getOrDefault(Assurance.RECORDED, 0L)),
                new Backing.Part(backed.subtract(byRecords), counts.getOrDefault(Assurance.CONFIRMED, 0L)),
                new Backing.Part(total.subtract(backed), counts.getOrDefault(Assurance.UNCONFIRMED, 0L)),
                rivals);
    }

    /** A firm can be the other side in an instrument that it does not quote. */
    private List<String> contests(String program) {
        return audited.result().participants().stream()
                .filter(month -> month.participant().program().equals(program))
                .flatMap(month -> instruments(month).stream())
                .distinct()
                .toList();
    }

    /** A measurement rests on the weaker of its presence and its trades. */
    private static Assurance assurance(AuditedDay day, Measurement measurement, Set<Dated> checked) {
        List<ClaimedTrades> claimed = day.audit().trades().stream()
                .filter(trades -> trades.shares().containsKey(measurement.basis()))
                .toList();
        if (day.audit().ordersRecorded() && claimed.isEmpty()) {
            return Assurance.RECORDED;
        }
        boolean presence = day.audit().ordersRecorded() || checked.contains(new Dated(day.date(), measurement.basis()));
        return presence && claimed.stream().allMatch(trades -> trades.verdict() == ClaimedTrades.Verdict.CONFIRMED)
                ? Assurance.CONFIRMED
                : Assurance.UNCONFIRMED;
    }

    private static BigDecimal total(MonthResult result, List<ParticipantMonth> months) {
        return Exact.sum(months, result::total).setScale(2, RoundingMode.UNNECESSARY);
    }
}
