package org.kvant.service.trust;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kvant.replay.Audit;
import org.kvant.replay.FirmDay;
import org.kvant.reward.Outcome;
import org.kvant.reward.ParticipantMonth;
import org.kvant.service.Actor;
import org.kvant.service.result.MonthView;
import org.kvant.service.result.Months;
import org.kvant.store.trust.CheckStore;
import org.kvant.store.trust.RulingStore;
import org.kvant.text.Message;
import org.kvant.trust.Assurance;
import org.kvant.trust.AuditedDay;
import org.kvant.trust.AuditedMonth;
import org.kvant.trust.Doubt;
import org.kvant.trust.MeasureTable;
import org.kvant.trust.MonthReview;
import org.kvant.trust.PresenceCheck;
import org.kvant.trust.Review;
import org.kvant.trust.TermsDifferences;

/** Whose word a month rests on, and its doubts. */
public final class Reviews {
    private final Months months;
    private final CheckStore checks;
    private final RulingStore rulings;
    private final Cache<MonthView, MonthReview> byView =
            Caffeine.newBuilder().weakKeys().softValues().build();

    /** An obligation beside the exchange's measure, with what explains a difference. */
    public record Compared(PresenceCheck check, boolean ownCopy, List<Message> terms) {
        public boolean differs() {
            return !check.agrees() || !terms.isEmpty();
        }
    }

    public Reviews(Months months, CheckStore checks, RulingStore rulings) {
        this.months = months;
        this.checks = checks;
        this.rulings = rulings;
    }

    /** As that firm may see it. Empty for a month that the first release closed. */
    public Optional<Review> ofFirm(Actor actor, YearMonth month, String firm) {
        actor.requireFirm(firm);
        return of(months.today(month), List.of(firm)).map(review -> review.seenBy(firm));
    }

    /** Of an open month, as the closing page lists them. */
    List<Doubt> openDoubts(YearMonth month, String firm) {
        return of(months.closing(month), List.of(firm)).orElseThrow().doubts();
    }

    /** For services only. A closed month's is that of all firms, as its close found it. */
    public Optional<Review> of(MonthView view, List<String> firms) {
        return view.closed().isPresent()
                ? rulings.atClose(view.month()).map(RulingStore.AtClose::review)
                : Optional.of(Review.of(byView.get(view, this::review), firms, rulings.of(view.month())));
    }

    /** For services only. Empty unless the obligation has been measured, and by a release that kept this. */
    public Optional<Assurance> assurance(MonthView view, ParticipantMonth month, Outcome outcome) {
        return view.days(month.participant().firm()).stream()
                        .noneMatch(day -> day.audits().isEmpty())
                ? byView.get(view, this::review).assurance(month, outcome)
                : Optional.empty();
    }

    /** For services only. */
    public Optional<RulingStore.AtClose> atClose(YearMonth month) {
        return rulings.atClose(month);
    }

    /** By the exchange's measure, and then by each firm's own copy of it. */
    public List<Compared> compare(Actor actor, YearMonth month, List<String> firms) {
        firms.forEach(actor::requireFirm);
        MonthView view = months.today(month);
        TermsDifferences terms = new TermsDifferences(view.exchange());
        MeasureTable official = measure(view, null);
        List<Compared> compared = new ArrayList<>();
        for (String firm : firms) {
            MeasureTable copy = measure(view, firm);
            for (ParticipantMonth participant : view.result().participantsOf(firm)) {
                official.check(participant).forEach(check -> compared.add(new Compared(check, false, terms.of(check))));
                copy.check(participant).forEach(check -> compared.add(new Compared(check, true, terms.of(check))));
            }
        }
        compared.sort(Comparator.comparing(each -> each.check().obligation().date()));
        return compared;
    }

    /** The exchange's checks change with its revision, and so with the view. */
    private MonthReview review(MonthView view) {
        Map<String, List<AuditedDay>> days = new HashMap<>();
        Map<String, List<AuditedDay>> overridden = new HashMap<>();
        view.exchange().firms().stream()
                .flatMap(firm -> view.days(firm).stream())
                .filter(measured -> view.result().horizon().sees(measured.day().date()))
                .forEach(measured -> {
                    add(measured.day(), measured.audits(), days);
                    if (measured.own() != null) {
                        add(measured.own(), measured.audits(), overridden);
                    }
                });
        YearMonth month = view.month();
        return new MonthReview(
                new AuditedMonth(view.exchange(), view.result(), days, overridden, view.matches()),
                measure(view, null),
                checks.volumes(first(view), month.atEndOfMonth()));
    }

    private MeasureTable measure(MonthView view, @Nullable String firm) {
        return new MeasureTable(checks.presence(firm, first(view), view.month().atEndOfMonth()));
    }

    private static LocalDate first(MonthView view) {
        return view.dates().stream().findFirst().orElse(view.month().atDay(1));
    }

    private static void add(FirmDay day, List<Audit> audits, Map<String, List<AuditedDay>> byParticipant) {
        AuditedDay.of(day, audits, List.of())
                .forEach(each -> byParticipant
                        .computeIfAbsent(each.day().participant(), id -> new ArrayList<>())
                        .add(each));
    }
}
