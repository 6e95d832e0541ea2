package org.kvant.reference;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kvant.bundled.ProgramFiles;
import org.kvant.input.Notice;
import org.kvant.input.ReadOptions;
import org.kvant.input.Remark;
import org.kvant.input.Unpacker;
import org.kvant.market.Contracts;
import org.kvant.market.Market;
import org.kvant.market.Prices;
import org.kvant.market.TradingCalendar;
import org.kvant.program.Participant;
import org.kvant.table.ColumnMapping;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Placed;
import org.kvant.text.Refusal;

/** A folder of reference data and firms' reports. The reports are listed here, not read. */
public final class Workspace {
    private static final Pattern REFERENCE_FILE = Pattern.compile(
            "(calendar|contracts|prices|participants|[fo]07|iss[-_.][^.]*)(\\.(csv|tsv|txt|xlsx|xls|json|xml|gz|zst|zip))+",
            Pattern.CASE_INSENSITIVE);
    private static final int DEEPEST_FOLDER = 16;

    /** Enough for months of daily replies, without the options that no program needs. */
    private static final int MOST_PRICES = 1_000_000;

    private final Path folder;
    private final ReferenceData data;
    private final Market market;
    private final SortedMap<String, List<Path>> reportFiles = new TreeMap<>();

    private Workspace(Path folder, ReferenceData data, ReadOptions options) {
        this.folder = folder;
        this.data = data;
        market = OpenInterestFile.addTo(
                new Market(
                        new TradingCalendar(data.sessions()),
                        new Contracts(data.contracts()),
                        new Prices(data.prices())),
                children(folder),
                options);
        for (Path firm : children(folder.resolve("reports"))) {
            if (!Files.isDirectory(firm)) {
                throw new Refusal(Place.of(name(folder, firm)), Message.of("report.report-without-firm"));
            }
            reportFiles.put(firm.getFileName().toString(), filesUnder(firm, 0));
        }
    }

    /** For the shipped programs. */
    public static Workspace read(Path folder, ReadOptions options) {
        return read(folder, new NeededOptions(ProgramFiles::shipped, new Contracts(List.of())), options);
    }

    public static Workspace read(Path folder, NeededOptions needed, ReadOptions options) {
        if (!Files.isDirectory(folder)) {
            throw new Refusal(Place.of(folder.toString()), Message.of("report.no-such-folder"));
        }
        List<Path> files = new ArrayList<>(children(folder));
        files.removeIf(file -> Files.isDirectory(file)
                || !REFERENCE_FILE.matcher(name(folder, file)).matches());
        files.addAll(filesUnder(folder.resolve("reference"), 0));
        ReferenceReader reader = new ReferenceReader(null, MOST_PRICES, needed);
        for (Path file : files) {
            try (InputStream bytes = Files.newInputStream(file)) {
                reader.add(name(folder, file), bytes, options);
            } catch (IOException e) {
                throw unreadable(file);
            }
        }
        Findings findings = reader.findings;
        ReferenceData data = findings.resolve(
                new Contracts(List.of()),
                new TradingCalendar(Map.of()),
                price -> findings.remarks.add(Remark.UNDATED_PRICE, price));
        for (ReferenceTable table :
                List.of(ReferenceTable.CALENDAR, ReferenceTable.CONTRACTS, ReferenceTable.PARTICIPANTS)) {
            boolean fromExchange =
                    table == ReferenceTable.CONTRACTS && !data.contracts().isEmpty();
            if (!reader.tablesSeen.contains(table) && !fromExchange) {
                String file = table.name().toLowerCase(Locale.ROOT) + ".csv";
                throw new Refusal(Place.of(folder.toString()), Message.of("report.workspace-lacks", file));
            }
        }
        return new Workspace(folder, data, options);
    }

    public Market market() {
        return market;
    }

    public List<Placed<Participant>> participants() {
        return data.participants();
    }

    public List<Notice> notices() {
        return data.notices();
    }

    /** Each firm's files, those of subfolders included, in the order of their names. */
    public SortedMap<String, List<Path>> reportFiles() {
        return reportFiles;
    }

    public List<ColumnMapping> mappings(String firm) {
        List<ColumnMapping> mappings = new ArrayList<>();
        for (Path firmFolder : children(folder.resolve("mappings"))) {
            for (Path file :
                    firmFolder.getFileName().toString().equals(firm) ? children(firmFolder) : List.<Path>of()) {
                if (file.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
                    mappings.add(ColumnMapping.read(file));
                }
            }
        }
        return mappings;
    }

    private static List<Path> filesUnder(Path folder, int depth) {
        if (depth > DEEPEST_FOLDER) {
            throw unreadable(folder);
        }
        List<Path> files = new ArrayList<>();
        for (Path child : children(folder)) {
            if (!Files.isReadable(child)) {
                throw unreadable(child);
            }
            files.addAll(Files.isDirectory(child) ? filesUnder(child, depth + 1) : List.of(child));
        }
        return files;
    }

    private static List<Path> children(Path folder) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> children = Files.list(folder)) {
            return children.filter(
                            child -> !Unpacker.isHidden(child.getFileName().toString()))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw unreadable(folder);
        }
    }

    private static String name(Path folder, Path file) {
        return folder.relativize(file).toString();
    }

    private static Refusal unreadable(Path path) {
        return new Refusal(Place.of(path.toString()), Message.of("report.no-such-file"));
    }
}
