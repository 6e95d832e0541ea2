package org.kvant.service.monthend.statement;

import java.time.YearMonth;
import java.util.List;
import org.kvant.service.NotFound;
import org.kvant.service.measure.Replays;
import org.kvant.service.result.MonthView;
import org.kvant.service.result.Months;
import org.kvant.service.trust.Reviews;
import org.kvant.statement.Statement;
import org.kvant.statement.StatementSummary;
import org.kvant.trust.Review;

/** A firm's statement as an open month stands today. */
public record DraftStatements(Months months, Reviews reviews, Replays replays, StatementSummaries summaries) {
    StatementSummary summary(YearMonth month, String firm) {
        return summaries.draft(months.today(month), firm);
    }

    Statement whole(YearMonth month, String firm) {
        MonthView view = months.today(month);
        if (!summaries.firms(view).contains(firm)) {
            throw new NotFound();
        }
        Review review = reviews.of(view, List.of(firm)).orElseThrow(NotFound::new);
        return new Statement(summaries.draft(view, firm), new Details(replays, view, review).of(firm));
    }
}
