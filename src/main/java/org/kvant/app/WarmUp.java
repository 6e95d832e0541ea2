package org.kvant.app;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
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
        month.datesWith(Status::isKnown).stream()
                .takeWhile(date -> !Thread.currentThread().isInterrupted())
                .forEach(date -> Projector.asOf(result, month, date));
    }
}
