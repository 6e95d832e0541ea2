package org.kvant.report.reference;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kvant.market.Contract;
import org.kvant.market.ContractKind;
import org.kvant.market.Lot;
import org.kvant.market.Price;
import org.kvant.report.input.Cells;
import org.kvant.report.input.Column;
import org.kvant.report.input.Headings;
import org.kvant.report.input.Remark;
import org.kvant.report.mapped.Boards;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Refusal;

/** The blocks of an ISS reply, from JSON or XML. Of marketdata only the date is read: its prices move during the day. */
final class IssReply {
    static final Headings COLUMNS = Headings.named(
            "",
            List.of(
                    "SECID",
                    "BOARDID",
                    "SHORTNAME",
                    "ASSETCODE",
                    "LASTTRADEDATE",
                    "MINSTEP",
                    "PREVSETTLEPRICE",
                    "PREVDATE",
                    "OPTIONTYPE",
                    "STRIKE",
                    "UNDERLYINGASSET",
                    "LOTSIZE",
                    "TRADEDATE",
                    "SETTLEPRICE",
                    "INDEX",
                    "TOTAL",
                    "PAGESIZE",
                    "id",
                    "symbol",
                    "code"));

    private static final Column SECID = COLUMNS.find("SECID");
    private static final Column BOARD = COLUMNS.find("BOARDID");
    private static final Column NAME = COLUMNS.find("SHORTNAME");
    private static final Column ASSET = COLUMNS.find("ASSETCODE");
    private static final Column STEP = COLUMNS.find("MINSTEP");
    private static final Column PREVIOUS_DATE = COLUMNS.find("PREVDATE");
    private static final Column OPTION_TYPE = COLUMNS.find("OPTIONTYPE");
    private static final Column LOT = COLUMNS.find("LOTSIZE");
    private static final Column DATE = COLUMNS.find("TRADEDATE");
    private static final Column SETTLEMENT = COLUMNS.find("SETTLEPRICE");

    private final String file;
    private final Findings findings;
    private final @Nullable LocalDate pricesDate;
    private final List<Findings.UndatedPrice> undated = new ArrayList<>();
    private @Nullable LocalDate replyDate;
    private boolean useful;

    IssReply(String file, Findings findings, @Nullable LocalDate pricesDate) {
        this.file = file;
        this.findings = findings;
        this.pricesDate = pricesDate;
    }

    void row(String block, Cells cells) {
        if (block.equals("marketdata") && replyDate == null && cells.text(DATE).startsWith("2")) {
            replyDate = cells.date(DATE);
        } else if (block.equals("history.cursor") && cells.count(COLUMNS.find("TOTAL")) > 0) {
            boolean first = cells.count(COLUMNS.find("INDEX")) == 0;
            if (!first || cells.count(COLUMNS.find("TOTAL")) > cells.count(COLUMNS.find("PAGESIZE"))) {
                findings.remarks.add(Remark.MISSING_PAGES, cells.place());
            }
        } else if (block.equals("securities") || block.equals("history")) {
            if (!Boards.counts(cells.text(BOARD))) {
                findings.remarks.add(Remark.OTHER_BOARD, cells.place());
            } else if (block.equals("history")) {
                history(cells);
            } else if (cells.has(LOT) && !cells.has(ASSET)) {
                share(cells);
            } else {
                derivative(cells);
            }
        }
    }

    void listedFuture(Cells cells) {
        useful = true;
        findings.contracts.shortCode(
                cells.code(COLUMNS.find("code")), cells.code(COLUMNS.find("symbol")), cells.place());
    }

    void finish() {
        if (!useful) {
            throw new Refusal(Place.of(file), Message.of("report.iss-nothing"));
        }
        undated.forEach(price -> findings.priceBefore(replyDate, price));
    }

    private void history(Cells cells) {
        BigDecimal price = Terms.priceUnlessZero(cells, SETTLEMENT);
        useful |= cells.has(SETTLEMENT);
        if (price == null) {
            findings.remarks.add(Remark.NO_PRICE, cells.place());
        } else if (cells.has(NAME)) {
            findings.price(new Price(cells.date(DATE), cells.code(NAME), price, null), cells.place());
        } else {
            findings.priceByShortCode(new Price(cells.date(DATE), cells.code(SECID), price, null), cells.place());
        }
    }

    private void share(Cells cells) {
        useful = true;
        // The lot is known to hold on the day of the reply. Nothing is known of earlier days.
        LocalDate before = cells.text(PREVIOUS_DATE).startsWith("2") ? cells.date(PREVIOUS_DATE) : pricesDate;
        LocalDate from = before == null ? null : before.plusDays(1);
        String code = cells.code(SECID);
        List<Lot> lots = List.of(new Lot(from, Terms.lot(cells, LOT)));
        findings.contracts.published(
                new Contract(code, code, ContractKind.SHARE, null, Terms.tick(cells, STEP), null, null, null, lots),
                from,
                cells.place());
    }

    private void derivative(Cells cells) {
        useful = true;
        String code = cells.code(NAME);
        boolean option = cells.has(OPTION_TYPE);
        Contract contract = new Contract(
                code,
                cells.code(ASSET),
                option ? Terms.optionKind(cells, OPTION_TYPE) : ContractKind.FUTURE,
                Terms.expiry(cells, COLUMNS.find("LASTTRADEDATE")),
                Terms.tick(cells, STEP),
                option ? cells.decimal(COLUMNS.find("STRIKE")) : null,
                option ? Terms.futureIn(code, cells.code(COLUMNS.find("UNDERLYINGASSET"))) : null,
                cells.code(SECID),
                List.of());
        LocalDate date = cells.text(PREVIOUS_DATE).startsWith("2") ? cells.date(PREVIOUS_DATE) : pricesDate;
        findings.contracts.published(contract, date, cells.place());
        BigDecimal price = Terms.priceUnlessZero(cells, COLUMNS.find("PREVSETTLEPRICE"));
        if (price == null) {
            findings.remarks.add(Remark.NO_PRICE, cells.place());
        } else if (date == null) {
            undated.add(new Findings.UndatedPrice(code, price, cells.place()));
        } else {
            findings.price(new Price(date, code, price, null), cells.place());
        }
    }
}
