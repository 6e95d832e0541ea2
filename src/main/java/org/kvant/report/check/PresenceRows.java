package org.kvant.report.check;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.kvant.input.Cells;
import org.kvant.input.Column;
import org.kvant.input.Headings;
import org.kvant.market.Contracts;
import org.kvant.market.FixedPrice;
import org.kvant.market.MoscowTime;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Refusal;
import org.kvant.trust.MeasuredPresence;

/**
 * The tables {@code fut_MM_info} and {@code opt_MM_info} with the dictionaries that name their contracts, and plain tables
 * of presence. A record is sent again as it changes, so rows are held until the end, and the last of each counts.
 */
final class PresenceRows {
    private static final int MOST_ROWS = 200_000;

    private static final Pattern WITHOUT_SECONDS = Pattern.compile("(.*[T ])?\\d\\d?:\\d\\d");

    private final Contracts contracts;
    private final CheckSink sink;
    private final Map<Key, Held> rows = new LinkedHashMap<>();
    private final Map<Replica, Key> byReplica = new HashMap<>();
    private final Map<String, String> names = new HashMap<>();

    private record Key(String account, String contract, long startNanos) {}

    /** Each table numbers its own records. */
    private record Replica(boolean option, String id) {}

    private record Held(MeasuredPresence row, boolean numbered, Place place) {}

    private record Columns(
            Column account,
            Column name,
            Column number,
            Column date,
            Column start,
            Column end,
            Column percent,
            Column seconds) {}

    PresenceRows(Contracts contracts, CheckSink sink) {
        this.contracts = contracts;
        this.sink = sink;
    }

    /** Empty if the table is of another kind. */
    Optional<Consumer<Cells>> reader(Headings headings) {
        Column percent = headings.optional("percent_time", "presence_percent");
        Column seconds = headings.optional("presence_seconds");
        Column name = headings.optional("isin", "contract", "short_isin");
        Column number = headings.optional("isin_id");
        if (percent.isPresent() || seconds.isPresent()) {
            Columns columns = new Columns(
                    headings.required("client_code", "account"),
                    number.isPresent() ? name : headings.required("isin", "contract", "short_isin", "isin_id"),
                    number,
                    headings.optional("date"),
                    headings.required("period_start", "start"),
                    headings.required("period_end", "end"),
                    percent,
                    seconds);
            return Optional.of(cells -> read(cells, headings, columns));
        }
        boolean dictionary = number.isPresent()
                && name.isPresent()
                && !headings.find("client_code", "id_deal").isPresent();
        return dictionary ? Optional.of(cells -> name(cells, number, name)) : Optional.empty();
    }

    void finish() {
        Map<Key, MeasuredPresence> known = new LinkedHashMap<>();
        for (Held held : rows.values()) {
            MeasuredPresence row = held.row();
            String code = held.numbered() ? names.get(row.contract()) : row.contract();
            if (code == null) {
                throw new Refusal(held.place(), Message.of("trust.unnamed-contract", row.contract()));
            }
            contracts
                    .resolve(code, row.date())
                    .ifPresentOrElse(
                            contract -> known.put(
                                    new Key(row.account(), contract.code(), row.startNanos()),
                                    new MeasuredPresence(
                                            row.account(),
                                            contract.code(),
                                            row.startNanos(),
                                            row.endNanos(),
                                            row.share(),
                                            row.spreadLimit(),
                                            row.minSize())),
                            sink::ignored);
        }
        sink.presence(List.copyOf(known.values()));
    }

    private void name(Cells cells, Column number, Column name) {
        if (cells.has(name)) {
            names.put(cells.code(number), cells.code(name));
            requireRoom(names.size(), cells);
        }
    }

    private void read(Cells cells, Headings headings, Columns columns) {
        Column id = headings.find("replID");
        Replica replica = cells.has(id) ? new Replica(headings.hasAll("cstrike_offset"), cells.code(id)) : null;

        // A deleted record may come with nothing but its number.
        if (isSet(cells, headings.find("replAct"))) {
            rows.remove(replica == null ? key(cells, columns) : byReplica.remove(replica));
            return;
        }
        Key key = key(cells, columns);
        if (!sink.wants(MoscowTime.date(key.startNanos()), key.account())) {
            sink.ignored();
            return;
        }
        if (replica != null) {
            byReplica.put(replica, key);
        }
        if (isSet(cells, headings.find("active_sign"))) {
            rows.remove(key);
            return;
        }
        long end = moment(cells, columns.end(), columns);
        if (end <= key.startNanos()) {
            throw cells.refusal(columns.end(), Message.of("trust.period-backwards"));
        }
        Column size = headings.find("xmm_amount", "mm_amount", "min_size");
        MeasuredPresence row = new MeasuredPresence(
                key.account(),
                key.contract(),
                key.startNanos(),
                end,
                share(cells, columns, end - key.startNanos()),
                cells.decimalOrNull(headings.find("mm_spread", "spread_limit")),
                cells.has(size) ? cells.count(size) : null);
        rows.put(key, new Held(row, !cells.has(columns.name()), cells.place()));
        requireRoom(Math.max(rows.size(), byReplica.size()), cells);
    }

    private static Key key(Cells cells, Columns columns) {
        return new Key(
                cells.code(columns.account()).toUpperCase(Locale.ROOT),
                cells.code(
                        cells.has(columns.name()) || !columns.number().isPresent() ? columns.name() : columns.number()),
                moment(cells, columns.start(), columns));
    }

    private static BigDecimal share(Cells cells, Columns columns, long periodNanos) {
        Column column = columns.percent().isPresent() ? columns.percent() : columns.seconds();
        BigDecimal whole = columns.percent().isPresent() ? BigDecimal.valueOf(100) : MoscowTime.seconds(periodNanos);
        String text = cells.text(column);
        BigDecimal value = columns.percent().isPresent() && text.endsWith("%")
                ? cells.with(column, text.substring(0, text.length() - 1).strip())
                        .amount(column)
                : cells.amount(column);
        if (value.signum() < 0 || value.compareTo(whole) > 0) {
            throw cells.refusal(column, Message.of("trust.presence-range", cells.text(column), whole));
        }
        return value.divide(whole, FixedPrice.DECIMALS, RoundingMode.HALF_UP);
    }

    /** People write a period as 10:00 to 18:50, which a report's time may not be. */
    private static long moment(Cells cells, Column column, Columns columns) {
        String text = cells.text(column);
        Supplier<LocalDate> date = () -> cells.date(columns.date());
        return WITHOUT_SECONDS.matcher(text).matches()
                ? cells.with(column, text + ":00").moment(column, date, MoscowTime.ZONE)
                : cells.moment(column, date, MoscowTime.ZONE);
    }

    private static boolean isSet(Cells cells, Column flag) {
        return cells.has(flag) && cells.amount(flag).signum() != 0;
    }

    private static void requireRoom(int held, Cells cells) {
        if (held > MOST_ROWS) {
            throw new Refusal(cells.place(), Message.of("trust.too-many-rows", MOST_ROWS));
        }
    }
}
