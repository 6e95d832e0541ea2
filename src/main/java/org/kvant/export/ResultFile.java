package org.kvant.export;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.kvant.market.Contract;
import org.kvant.market.MoscowTime;
import org.kvant.obligation.Obligation;
import org.kvant.program.Instrument;
import org.kvant.reward.LeagueTable;
import org.kvant.reward.MonthResult;
import org.kvant.reward.Outcome;
import org.kvant.reward.ParticipantMonth;
import org.kvant.reward.RewardLine;
import org.kvant.reward.Status;
import org.kvant.reward.projection.Forecast;
import org.kvant.reward.projection.Projector;

/** The result files, written the same way for the command line and the API. What is not known is left empty. */
public enum ResultFile {
    PRESENCE(
            "participant,program,date,instrument,quantum,contract,spread_limit,min_size,required_seconds,presence_seconds,met,status"),
    REWARDS("participant,program,instrument,component,amount,complete"),
    RANKING("program,instrument,league,participant,place,rating"),
    PROJECTION("participant,program,earned,expected,low,high");

    private static final int LEAST_SECOND_DECIMALS = 3;

    private final String header;

    ResultFile(String header) {
        this.header = header;
    }

    public String fileName() {
        return name().toLowerCase(Locale.ROOT) + ".csv";
    }

    /** The rows of these participants alone. */
    public String write(MonthResult result, List<ParticipantMonth> participants) {
        return csv(header, row -> {
            switch (this) {
                case PRESENCE -> participants.forEach(month -> presence(month, row));
                case REWARDS ->
                    participants.forEach(month -> result.lines(month).forEach(line -> row.accept(reward(line))));
                case RANKING -> ranking(result, participants, row);
                case PROJECTION ->
                    participants.stream()
                            .map(new Projector(result)::forecast)
                            .map(ResultFile::projection)
                            .forEach(row);
            }
        });
    }

    static String csv(String header, Consumer<Consumer<List<String>>> rows) {
        StringWriter text = new StringWriter().append(header).append('\n');
        try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
            rows.accept(csv::writeRecord);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void presence(ParticipantMonth month, Consumer<List<String>> row) {
        month.outcomes()
                .filter(outcome -> outcome.status() != Status.UPCOMING)
                .sorted(Comparator.comparing(outcome -> outcome.obligation().date()))
                .forEach(outcome -> row.accept(presence(month, outcome)));
    }

    private static List<String> presence(ParticipantMonth month, Outcome outcome) {
        Obligation obligation = outcome.obligation();
        boolean known = outcome.status().isKnown();
        return List.of(
                CsvExport.inert(month.id()),
                month.participant().program(),
                obligation.date().toString(),
                obligation.instrument(),
                Integer.toString(obligation.quantum()),
                obligation.contract().map(Contract::code).map(CsvExport::inert).orElse(""),
                obligation
                        .known()
                        .map(terms ->
                                terms.limit().initial().stripTrailingZeros().toPlainString())
                        .orElse(""),
                obligation.known().map(terms -> Long.toString(terms.minSize())).orElse(""),
                seconds(obligation.requiredNanos()).toPlainString(),
                known ? seconds(outcome.presentNanos()).toPlainString() : "",
                known ? Boolean.toString(outcome.status() == Status.MET) : "",
                outcome.status().code());
    }

    private static List<String> reward(RewardLine line) {
        return List.of(
                CsvExport.inert(line.participant()),
                line.program(),
                instrument(line.instrument()),
                line.component().code(),
                line.amount().toPlainString(),
                Boolean.toString(line.complete()));
    }

    private static void ranking(MonthResult result, List<ParticipantMonth> participants, Consumer<List<String>> row) {
        Set<String> shown = participants.stream().map(ParticipantMonth::id).collect(Collectors.toSet());
        for (LeagueTable table : result.leagues()) {
            table.placed().stream()
                    .filter(entry -> shown.contains(entry.participant()))
                    .forEach(entry -> row.accept(List.of(
                            table.program(),
                            instrument(table.instrument()),
                            table.league().id(),
                            CsvExport.inert(entry.participant()),
                            String.valueOf(entry.place()),
                            entry.rating().rounded().toPlainString())));
        }
    }

    private static List<String> projection(Forecast forecast) {
        Forecast.Range range = forecast.total();
        return List.of(
                CsvExport.inert(forecast.participant()),
                forecast.program(),
                range.earned().toPlainString(),
                range.expected().toPlainString(),
                range.low().toPlainString(),
                range.high().toPlainString());
    }

    private static String instrument(String code) {
        return code.equals(Instrument.WHOLE) ? "" : code;
    }

    static BigDecimal seconds(long nanos) {

        BigDecimal seconds = MoscowTime.seconds(nanos).stripTrailingZeros();
        return seconds.setScale(Math.max(LEAST_SECOND_DECIMALS, seconds.scale()));
    }
}
