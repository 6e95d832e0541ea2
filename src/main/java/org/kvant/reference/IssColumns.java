package org.kvant.reference;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kvant.input.Cells;
import org.kvant.input.Column;
import org.kvant.input.Headings;
import org.kvant.input.Notation;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Refusal;

/** The columns that are read from ISS. A row of any form and block is put into this one order. */
final class IssColumns {
    static final Headings ALL = Headings.named(
            "",
            List.of(("SECID BOARDID SHORTNAME ASSETCODE LASTTRADEDATE MINSTEP PREVSETTLEPRICE PREVDATE OPTIONTYPE "
                            + "STRIKE UNDERLYINGASSET UNDERLYINGTYPE LOTSIZE TRADEDATE TRADE_SESSION_DATE SETTLEPRICE "
                            + "SETTLEPRICEDAY INDEX TOTAL PAGESIZE id symbol code "
                            + "VOLUME TRADENO TRADETIME SYSTIME PRICE QUANTITY")
                    .split(" ", -1)));

    static final Column SECID = ALL.find("SECID");
    static final Column BOARD = ALL.find("BOARDID");
    static final Column NAME = ALL.find("SHORTNAME");
    static final Column ASSET = ALL.find("ASSETCODE");
    static final Column LAST_DAY = ALL.find("LASTTRADEDATE");
    static final Column STEP = ALL.find("MINSTEP");
    static final Column PREVIOUS_PRICE = ALL.find("PREVSETTLEPRICE");
    static final Column PREVIOUS_DATE = ALL.find("PREVDATE");
    static final Column OPTION_TYPE = ALL.find("OPTIONTYPE");
    static final Column STRIKE = ALL.find("STRIKE");
    static final Column UNDERLYING = ALL.find("UNDERLYINGASSET");
    static final Column UNDERLYING_TYPE = ALL.find("UNDERLYINGTYPE");
    static final Column LOT = ALL.find("LOTSIZE");
    static final Column DATE = ALL.find("TRADEDATE");
    static final Column SESSION_DATE = ALL.find("TRADE_SESSION_DATE");
    static final Column SETTLEMENT = ALL.find("SETTLEPRICE");
    static final Column INTRADAY = ALL.find("SETTLEPRICEDAY");

    private static final List<Column> DECIMALS =
            List.of(STEP, PREVIOUS_PRICE, STRIKE, SETTLEMENT, INTRADAY, ALL.find("PRICE"));
    private static final List<Column> DATES = List.of(LAST_DAY, PREVIOUS_DATE, DATE, SESSION_DATE);
    private static final Pattern EITHER_WAY_ROUND = Pattern.compile("(?:(?:0?[1-9]|1[0-2])[/-]){2}\\d{2,4}");

    private IssColumns() {}

    static List<Column> named(List<String> names) {
        return names.stream().map(ALL::find).toList();
    }

    static Cells row(Place place, List<Column> columns, List<String> values, Notation notation) {
        return new Cells(place, ordered(columns, values), notation);
    }

    /** For JSON and XML, which never part thousands: a comma is the decimal mark that iss.dp=comma asks for. */
    static Cells row(Place place, List<Column> columns, List<String> values) {
        String[] cells = ordered(columns, values);
        DECIMALS.forEach(column -> cells[column.index()] = cells[column.index()].replace(',', '.'));
        for (Column column : DATES) {
            if (EITHER_WAY_ROUND.matcher(cells[column.index()]).matches()) {
                throw new Refusal(place, Message.of("report.ambiguous-date", cells[column.index()]));
            }
        }
        return new Cells(place, cells, Notation.STANDARD);
    }

    /** ISS writes a date that it lacks as null or as 0000-00-00. */
    static @Nullable LocalDate dateIfAny(Cells cells, Column column) {
        try {
            return cells.text(column).startsWith("0000") ? null : cells.dateOrNull(column);
        } catch (Refusal notADate) {
            return null;
        }
    }

    private static String[] ordered(List<Column> columns, List<String> values) {
        String[] cells = new String[ALL.names().size()];
        Arrays.fill(cells, "");
        for (int at = 0; at < Math.min(columns.size(), values.size()); at++) {
            if (columns.get(at).isPresent()) {
                cells[columns.get(at).index()] = values.get(at);
            }
        }
        return cells;
    }
}
