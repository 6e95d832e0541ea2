package org.kvant.export;

import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kvant.live.Standing;
import org.kvant.market.Contract;
import org.kvant.obligation.Obligation;
import org.kvant.replay.Cause;

/** A row of {@code live.csv} and of {@code live.json}. What cannot be measured is left empty. */
@JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
public record LiveRow(
        String participant,
        String program,
        LocalDate date,
        String instrument,
        int quantum,
        @Nullable String contract,
        BigDecimal requiredSeconds,
        @Nullable BigDecimal presenceSeconds,
        @Nullable BigDecimal slackSeconds,
        String state,
        @Nullable String cause) {
    private static final String HEADER =
            "participant,program,date,instrument,quantum,contract,required_seconds,presence_seconds,slack_seconds,state,cause";

    public static LiveRow of(Standing standing) {
        Obligation obligation = standing.obligation();
        Cause cause = standing.silent() || standing.leftNanos() == 0
                ? null
                : standing.soFar().cause();
        return new LiveRow(
                standing.participant().id(),
                standing.participant().program(),
                obligation.date(),
                obligation.instrument(),
                obligation.quantum(),
                obligation.contract().map(Contract::code).orElse(null),
                ResultFile.seconds(obligation.requiredNanos()),
                standing.isMeasurable() ? ResultFile.seconds(standing.presentNanos()) : null,
                standing.isMeasurable() ? ResultFile.seconds(standing.slackNanos()) : null,
                standing.state().code(),
                cause == null ? null : cause.name().toLowerCase(Locale.ROOT));
    }

    public static String csv(List<Standing> standings) {
        return ResultFile.csv(
                HEADER,
                row -> standings.forEach(standing -> row.accept(of(standing).cells())));
    }

    private List<String> cells() {
        return List.of(
                CsvExport.inert(participant),
                program,
                date.toString(),
                instrument,
                Integer.toString(quantum),
                contract == null ? "" : CsvExport.inert(contract),
                requiredSeconds.toPlainString(),
                presenceSeconds == null ? "" : presenceSeconds.toPlainString(),
                slackSeconds == null ? "" : slackSeconds.toPlainString(),
                state,
                Objects.toString(cause, ""));
    }
}
