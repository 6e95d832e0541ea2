package org.kvant.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.kvant.event.OrderSink;
import org.kvant.event.Reports;
import org.kvant.event.ReportsUntil;
import org.kvant.input.RowEnds;
import org.kvant.market.Market;
import org.kvant.obligation.Duty;
import org.kvant.replay.Replay;
import org.kvant.report.GrowingReport;
import org.kvant.report.Reading;
import org.kvant.table.ColumnMapping;
import org.kvant.tape.merge.RowFilter;
import org.kvant.tape.merge.TapeReports;
import org.kvant.tape.merge.TapeSource;
import org.kvant.text.Refusal;

/** Files that grow into a running day which settles as soon as it can, beside the batch replay of the same bytes. */
public final class Streamed implements AutoCloseable {
    private final Reading reading;
    private final List<ColumnMapping> mappings;
    private final Market market;
    private final LocalDate date;
    private final List<Duty> duties;
    private final List<byte[]> files;
    private final List<Path> paths = new ArrayList<>();
    private final int[] lengths;
    private final List<GrowingReport> readers = new ArrayList<>();
    private RunningDay day;
    private int restarts;

    public Streamed(
            Path folder,
            List<ColumnMapping> mappings,
            Market market,
            LocalDate date,
            List<Duty> duties,
            List<byte[]> files)
            throws IOException {
        reading = new Reading(Files.createTempDirectory(folder, "day")).with(mappings.toArray(ColumnMapping[]::new));
        this.mappings = mappings;
        this.market = market;
        this.date = date;
        this.duties = duties;
        this.files = files;
        lengths = new int[files.size()];
        for (byte[] file : files) {
            paths.add(Files.write(Files.createTempFile(folder, "log", ""), file));
        }
        begin();
    }

    public int files() {
        return files.size();
    }

    public boolean isWhole() {
        return IntStream.range(0, lengths.length).allMatch(file -> lengths[file] == files.get(file).length);
    }

    public void grow(int file, int bytes) {
        lengths[file] = Math.min(files.get(file).length, lengths[file] + bytes);
    }

    /** How often a late row made the day begin again. */
    public int restarts() {
        return restarts;
    }

    public long rowsHeld() {
        return day.rowCount();
    }

    /** Presence and volume of each obligation. */
    public List<String> live(long momentNanos) {
        drain();
        if (day.overdueNanos().isPresent() || !day.remembers(momentNanos)) {
            restarts++;
            close();
            begin();
            drain();
        }
        return day.at(momentNanos, stream -> momentNanos).stream()
                .filter(Standing::isMeasurable)
                .map(standing -> standing.obligation().basis() + ": " + standing.presentNanos() + " "
                        + standing.soFar().volume())
                .sorted()
                .toList();
    }

    /** The same by the whole day's replay of the whole rows so far, as if every order had gone at the moment. */
    public List<String> batch(long momentNanos) {
        List<TapeSource> sources = new ArrayList<>();
        for (int file = 0; file < lengths.length; file++) {
            byte[] sent = Arrays.copyOf(files.get(file), lengths[file]);
            int whole = sent.length == files.get(file).length
                    ? sent.length
                    : new RowEnds(sent).whole(sent).bytes();
            try {
                sources.add(new TapeSource("s" + file, reading.tape(Arrays.copyOf(sent, whole)), RowFilter.ALL));
            } catch (Refusal noTableYet) {
                assertThat(whole).as(noTableYet.getMessage()).isLessThan(1_000);
            }
        }
        Reports until = new ReportsUntil(new TapeReports(sources, market), 0, momentNanos);
        Reports cleared = (Reports) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Reports.class}, (proxy, method, arguments) -> {
                    Object result = method.invoke(until, arguments);
                    if (method.getName().equals("orders")) {
                        ((OrderSink) arguments[2]).clear(momentNanos);
                    }
                    return result;
                });
        return new Replay(cleared, 100_000)
                .measure("f", date, duties).participants().stream()
                        .flatMap(participant -> participant.measurements().stream())
                        .map(each -> each.basis() + ": " + each.presentNanos() + " "
                                + each.trading().volumeSinceOpen())
                        .sorted()
                        .toList();
    }

    @Override
    public void close() {
        day.close();
        readers.forEach(GrowingReport::close);
        readers.clear();
    }

    private void begin() {
        day = new RunningDay(
                market,
                date,
                duties,
                new RunningDay.Bounds(100_000, reading.options().scratch(), 0, 0));
        paths.forEach(path -> readers.add(new GrowingReport("file", path, reading.options(), () -> mappings)));
    }

    private void drain() {
        for (int file = 0; file < lengths.length; file++) {
            String id = "s" + file;
            readers.get(file).read(lengths[file], lengths[file] == files.get(file).length);
            readers.get(file).drain((rows, repeated) -> day.extend(new TapeSource(id, rows, RowFilter.ALL), repeated));
        }
    }
}
