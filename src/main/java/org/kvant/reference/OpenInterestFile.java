package org.kvant.reference;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.kvant.input.Body;
import org.kvant.input.Cells;
import org.kvant.input.Column;
import org.kvant.input.CsvLines;
import org.kvant.input.Headings;
import org.kvant.input.OtherKind;
import org.kvant.input.ReadOptions;
import org.kvant.input.Remarks;
import org.kvant.input.Table;
import org.kvant.input.TextFile;
import org.kvant.input.Unpacker;
import org.kvant.market.Contract;
import org.kvant.market.ContractCodes;
import org.kvant.market.Contracts;
import org.kvant.market.Market;
import org.kvant.market.OpenInterest;
import org.kvant.market.Position;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Refusal;

/** A table of {@code date}, {@code account}, {@code contract} and {@code open_interest}, however it was saved. */
public final class OpenInterestFile implements Unpacker.Visitor {
    private static final Pattern NAME =
            Pattern.compile("open[-_ ]interest[^.]*(\\.(csv|tsv|txt|xlsx|xls|gz|zst|zip))+", Pattern.CASE_INSENSITIVE);
    private static final int MOST_ROWS = 500_000;
    private static final int THOUSANDS_DIGITS = 3;

    private final Market market;
    private final ReadOptions options;
    private final Remarks remarks = new Remarks();
    private final Map<Key, Position> positions = new LinkedHashMap<>();

    private record Key(LocalDate date, String account, String contract) {}

    public OpenInterestFile(Market market, ReadOptions options) {
        this.market = market;
        this.options = options;
    }

    /** The market with the open interest that these files of a workspace hold, if any does. */
    static Market addTo(Market market, List<Path> files, ReadOptions options) {
        OpenInterestFile reader = new OpenInterestFile(market, options);
        for (Path file : files) {
            String name = file.getFileName().toString();
            if (NAME.matcher(name).matches()) {
                try (InputStream bytes = Files.newInputStream(file)) {
                    reader.add(name, bytes);
                } catch (IOException e) {
                    throw new Refusal(Place.of(name), Message.of("report.no-such-file"));
                }
            }
        }
        return new Market(market.calendar(), market.contracts(), market.prices(), new OpenInterest(reader.positions()));
    }

    public void add(String name, InputStream bytes) throws IOException {
        Unpacker.unpack(name, bytes, options, this, remarks);
    }

    /** Under long codes. */
    public List<Position> positions() {
        return List.copyOf(positions.values());
    }

    @Override
    public void text(TextFile file) throws IOException {
        sheet(CsvLines.table(file)).run();
    }

    @Override
    public Runnable sheet(Table table) {
        Headings headings = table.possibleHeadings().stream()
                .filter(each -> each.hasAll("open_interest"))
                .findFirst()
                .orElseThrow(
                        () -> new OtherKind(table.likeliestHeadings().place(), Message.of("interest.not-positions")));
        Column date = headings.required("date");
        Column account = headings.required("account");
        Column contract = headings.required("contract");
        Column held = headings.required("open_interest");
        return () -> new Body(table, headings).forEach(remarks, cells -> {
            LocalDate day = cells.date(date);
            if (!market.calendar().trades(day)) {
                throw cells.refusal(date, Message.of("interest.not-trading", day));
            }
            if (isUnkeptOption(cells.code(contract))) {
                return;
            }
            // A misspelt code would otherwise pass for no position.
            Contract listed = market.contracts()
                    .resolve(cells.code(contract), day)
                    .orElseThrow(() -> cells.refusal(
                            contract, Message.of("interest.unlisted", Cells.shown(cells.text(contract)))));
            keep(
                    new Position(day, cells.code(account).toUpperCase(Locale.ROOT), listed.code(), whole(cells, held)),
                    cells,
                    held);
        });
    }

    /** Its future must be listed, or a misspelt asset would pass for another. */
    private boolean isUnkeptOption(String code) {
        Contracts contracts = market.contracts();
        return contracts.isOptionOnOtherAsset(code)
                && ContractCodes.future(code)
                        .map(future -> contracts.byCode(future).isPresent())
                        .orElse(true);
    }

    private void keep(Position position, Cells cells, Column held) {
        Position earlier = positions.put(new Key(position.date(), position.account(), position.contract()), position);
        if (earlier != null && !earlier.equals(position)) {
            throw cells.refusal(held, Message.of("interest.twice", earlier.contracts()));
        }
        if (positions.size() > MOST_ROWS) {
            throw cells.refusal(held, Message.of("interest.too-many", MOST_ROWS));
        }
    }

    private static long whole(Cells cells, Column column) {
        BigDecimal number = cells.decimal(column);
        // "12.000" may be twelve thousand.
        if (number.scale() == THOUSANDS_DIGITS
                || number.stripTrailingZeros().scale() > 0
                || number.abs().compareTo(BigDecimal.valueOf(Cells.MOST_QUANTITY)) > 0) {
            throw cells.refusal(column, Message.of("interest.not-whole", Cells.shown(cells.text(column))));
        }
        return number.longValueExact();
    }
}
