package org.kvant.service.result;

import java.time.YearMonth;
import org.kvant.export.ResultFile;
import org.kvant.reward.MonthResult;
import org.kvant.service.Actor;

public record ResultFiles(Months months) {
    /** An admin gets every row, a firm its own. Only the projection takes the month as still running. */
    public String of(Actor actor, YearMonth month, ResultFile file) {
        MonthResult result = (file == ResultFile.PROJECTION ? months.today(month) : months.reported(month)).result();
        return file.write(result, actor.isAdmin() ? result.participants() : result.participantsOf(actor.ownFirm()));
    }
}
