package org.kvant.app;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.kvant.market.MoscowTime;
import org.kvant.reward.MonthResult;
import org.kvant.reward.ParticipantMonth;
import org.kvant.reward.Status;
import org.kvant.reward.projection.Projector;
import org.kvant.service.Actor;
import org.kvant.service.monthend.statement.Statements;
import org.kvant.statement.DocumentFormat;
import org.kvant.text.Language;

/**
 * Draws one firm's chart and statement and throws them away, so that the JIT has compiled that work before anyone waits
 * for it. It uses one core.
 */
record WarmUp(SharedServices shared, Statements statements) implements Runnable {
    /** After one, much of its code has not yet run often enough to be compiled in full. */
    private static final int CHARTS = 3;

    @Override
    public void run() {
        DocumentFormat.warmUp();
        LocalDate today = MoscowTime.today(shared.clock());
        // A month's first days have too little in them.
        YearMonth recent = YearMonth.from(today.minusWeeks(1));
        YearMonth month = shared.exchanges().isClosed(recent) ? YearMonth.from(today) : recent;
        if (!shared.exchanges().isClosed(month)) {
            MonthResult result = shared.months().today(month).result();
            result.participants().stream()
                    .max(Comparator.comparingInt(each -> each.instruments().size()))
                    .ifPresent(largest -> draw(result, largest));
        }
    }

    private void draw(MonthResult result, ParticipantMonth month) {
        statements.document(
                Actor.SYSTEM,
                new Statements.Order(
                        result.month(), month.participant().firm(), null, DocumentFormat.PDF, Language.RU));
        Collections.nCopies(CHARTS, month.datesWith(Status::isKnown)).stream()
                .flatMap(List::stream)
                .takeWhile(date -> !Thread.currentThread().isInterrupted())
                .forEach(date -> Projector.asOf(result, month, date));
    }
}
