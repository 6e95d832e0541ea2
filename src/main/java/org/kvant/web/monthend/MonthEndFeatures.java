package org.kvant.web.monthend;

import java.util.List;
import org.kvant.service.Services;
import org.kvant.service.monthend.closing.Closing;
import org.kvant.service.monthend.closing.Register;
import org.kvant.service.monthend.dispute.Decisions;
import org.kvant.service.monthend.dispute.Disputes;
import org.kvant.service.monthend.statement.Statements;
import org.kvant.web.Feature;

public final class MonthEndFeatures {
    private MonthEndFeatures() {}

    public static List<Feature> of(Services services) {
        Closing closing = new Closing(services);
        return List.of(
                new ClosingPages(new Register(services), closing),
                new ClosingApi(closing),
                new DisputePages(new Disputes(services), new Decisions(services)),
                new StatementPages(new Statements(services)));
    }
}
