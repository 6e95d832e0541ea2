package org.kvant.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import org.kvant.input.ReadOptions;
import org.kvant.reference.Workspace;
import org.kvant.report.ReportReader;
import org.kvant.service.Settings;
import org.kvant.service.measure.ProgressStream;
import org.kvant.table.ColumnMapping;
import org.kvant.tape.merge.RowFilter;
import org.kvant.tape.merge.TapeSource;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Refusal;

/** Reads a workspace's reports into tapes in a scratch folder, showing progress on the long ones. */
record WorkspaceReports(Settings.Limits limits, Path scratch, List<ColumnMapping> mappings, PrintWriter progress) {
    private static final long LONG_FILE_BYTES = 20_000_000;
    private static final int STEPS = 10;

    ReadOptions options() {
        return limits.readOptions(scratch);
    }

    /** By firm. */
    Map<String, List<TapeSource>> read(Path folder, Workspace workspace) {
        Map<String, List<TapeSource>> sources = new TreeMap<>();
        workspace.reportFiles().forEach((firm, files) -> {
            List<ColumnMapping> usable = new ArrayList<>(workspace.mappings(firm));
            usable.addAll(mappings);
            List<TapeSource> tapes = new ArrayList<>();
            for (Path file : files) {
                Path tape = scratch.resolve(sources.size() + "-" + tapes.size() + ".tape");
                tapes.add(read(file, folder.relativize(file).toString(), usable, tape));
            }
            sources.put(firm, tapes);
        });
        return sources;
    }

    private TapeSource read(Path file, String name, List<ColumnMapping> usable, Path tape) {
        try (InputStream bytes = Files.newInputStream(file)) {
            long size = Files.size(file);
            if (size > limits.uploadBytes()) {
                throw new Refusal(Place.of(name), Message.of("upload.too-large", limits.uploadBytes()));
            }
            InputStream watched = size < LONG_FILE_BYTES ? bytes : new ProgressStream(bytes, ticker(name, size));
            return new TapeSource(name, ReportReader.read(name, watched, options(), usable, tape), RowFilter.ALL);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private LongConsumer ticker(String name, long size) {
        AtomicLong shown = new AtomicLong();
        return bytes -> {
            long step = bytes * STEPS / size;
            if (step > shown.get()) {
                shown.set(step);
                progress.println("Reading " + Main.printable(name) + ": " + step * 100 / STEPS + "%");
            }
        };
    }
}
