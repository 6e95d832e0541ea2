package org.kvant.reference;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kvant.input.Cells;
import org.kvant.input.Column;
import org.kvant.input.OtherKind;
import org.kvant.input.Remark;
import org.kvant.market.ContractCodes;
import org.kvant.market.Price;
import org.kvant.table.Boards;
import org.kvant.text.Message;
import org.kvant.text.Place;

/** The blocks of an ISS reply, of any form and in any order. Of marketdata only the date is read: its prices move. */
final class IssReply implements IssRows {
    private final String file;
    private final Findings findings;
    private final @Nullable LocalDate pricesDate;

    /** Held until the reply's date is known. */
    private final List<Cells> securities = new ArrayList<>();

    private final Set<IssBlock> begun = EnumSet.noneOf(IssBlock.class);
    private IssBlock block = IssBlock.OTHER;
    private @Nullable LocalDate sessionDate;
    private @Nullable LocalDate tradeDate;
    private boolean isReference;
    private boolean hasRows;

    IssReply(String file, Findings findings, @Nullable LocalDate pricesDate) {
        this.file = file;
        this.findings = findings;
        this.pricesDate = pricesDate;
    }

    @Override
    public void begin(IssBlock next) {
        // Replies that were joined end to end each have their own date.
        if (next != IssBlock.OTHER && begun.contains(next) && !securities.isEmpty() && session() != null) {
            takeSecurities();
        }
        begun.add(next);
        block = next;
        isReference |= listsContracts() || next == IssBlock.CURSOR;
    }

    @Override
    public void row(Cells cells) {
        hasRows |= listsContracts();
        if (block == IssBlock.MARKETDATA || block == IssBlock.DATAVERSION) {
            sessionDate = later(sessionDate, cells, IssColumns.SESSION_DATE);
            tradeDate = later(tradeDate, cells, IssColumns.DATE);
        } else if (block == IssBlock.CURSOR) {
            findings.unlessUnusable(cells, () -> findings.pages.add(cells));
        } else if (listsContracts()) {
            contractRow(cells);
        }
    }

    @Override
    public void shiftedRow(Cells cells) {
        if (listsContracts()) {
            hasRows = true;
            findings.remarks.add(Remark.UNUSABLE_ROW, cells.place());
        }
        if (block == IssBlock.SECURITIES) {
            findings.contracts.lost(cells.text(IssColumns.NAME), null, cells.place());
        }
    }

    @Override
    public void listedFuture(Cells cells) {
        isReference = true;
        hasRows = true;
        findings.unlessUnusable(
                cells,
                () -> findings.contracts.shortCode(
                        cells.code(IssColumns.ALL.find("code")),
                        cells.code(IssColumns.ALL.find("symbol")),
                        cells.place()));
    }

    @Override
    public void finish() {
        if (!isReference) {
            throw new OtherKind(Place.of(file), Message.of("report.iss-nothing"));
        }
        if (!hasRows) {
            findings.remarks.add(Remark.EMPTY_REPLY, Place.of(file));
        }
        takeSecurities();
    }

    private boolean listsContracts() {
        return block == IssBlock.SECURITIES || block == IssBlock.HISTORY;
    }

    private void contractRow(Cells cells) {
        if (!Boards.counts(cells.text(IssColumns.BOARD))) {
            findings.remarks.add(Remark.OTHER_BOARD, cells.place());
        } else if (isNeeded(cells)) {
            neededRow(cells);
        }
    }

    private boolean isNeeded(Cells cells) {
        return findings.options.keeps(
                cells.text(IssColumns.NAME),
                cells.has(IssColumns.OPTION_TYPE)
                        || cells.text(IssColumns.BOARD).equalsIgnoreCase("ROPD"),
                List.of(cells.text(IssColumns.ASSET), cells.text(IssColumns.UNDERLYING)),
                cells.place());
    }

    private void neededRow(Cells cells) {
        if (ContractCodes.isSpread(cells.text(IssColumns.NAME), cells.text(IssColumns.SECID))) {
            findings.omissions.add(Omissions.SPREAD, cells.place());
        } else if (block == IssBlock.HISTORY) {
            findings.unlessUnusable(cells, () -> history(cells));
        } else {
            securities.add(cells);
            Findings.checkSize(securities.size(), cells.place());
        }
    }

    private void history(Cells cells) {
        if (!cells.has(IssColumns.SETTLEMENT) && !cells.has(IssColumns.INTRADAY)) {
            findings.remarks.add(Remark.NO_PRICE, cells.place());
            return;
        }
        boolean byShortCode = !cells.has(IssColumns.NAME);
        Price price = new Price(
                cells.date(IssColumns.DATE),
                cells.code(byShortCode ? IssColumns.SECID : IssColumns.NAME),
                ContractCells.price(cells, IssColumns.SETTLEMENT),
                ContractCells.priceUnlessZero(cells, IssColumns.INTRADAY));
        findings.prices.published(price, byShortCode, cells.place());
    }

    private void takeSecurities() {
        securities.forEach(new IssSecurities(findings, session(), pricesDate));
        securities.clear();
        begun.clear();
        sessionDate = null;
        tradeDate = null;
    }

    /** On an evening or a weekend TRADEDATE may be the day on the clock, while the prices are already the session's. */
    private @Nullable LocalDate session() {
        return sessionDate == null ? tradeDate : sessionDate;
    }

    /** A contract that has not traded has no date, or an old one. */
    private static @Nullable LocalDate later(@Nullable LocalDate known, Cells cells, Column column) {
        LocalDate date = IssColumns.dateIfAny(cells, column);
        return known == null || (date != null && date.isAfter(known)) ? date : known;
    }
}
