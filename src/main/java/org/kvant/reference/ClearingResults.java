package org.kvant.reference;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import org.kvant.input.Cells;
import org.kvant.input.Column;
import org.kvant.input.Headings;
import org.kvant.market.Contract;
import org.kvant.market.ContractCodes;
import org.kvant.market.ContractKind;
import org.kvant.market.Price;

/** The rows of f07 and o07: a day's prices, with the terms of each contract. */
final class ClearingResults implements Consumer<Cells> {
    private final boolean options;
    private final Findings findings;
    private final Column date;
    private final Column code;
    private final Column settlement;
    private final Column intraday;
    private final Column tick;
    private final Column lastDay;
    private final Column shortCode;
    private final Column future;
    private final Column strike;
    private final Column put;

    ClearingResults(Headings headings, boolean options, Findings findings) {
        this.options = options;
        this.findings = findings;
        date = headings.required("date");
        code = headings.required("contract");
        settlement = headings.required(options ? "theorprice" : "settl");
        intraday = headings.optional(options ? "pr_theorprice" : "pr_settl");
        tick = headings.optional("tick");
        // An option is exercised on its last trading day; a future may be delivered a day later.
        lastDay = options ? headings.optional("l_tradeday", "execution") : headings.optional("l_tradeday");
        shortCode = headings.optional("name");
        future = headings.optional("fut_contr");
        strike = headings.optional("strike");
        put = headings.optional("put");
    }

    @Override
    public void accept(Cells cells) {
        if (!findings.options.keeps(cells.text(code), false, List.of(), cells.place())) {
            return;
        }
        if (ContractCodes.isSpread(cells.text(code), cells.text(shortCode))) {
            findings.omissions.add(Omissions.SPREAD, cells.place());
            return;
        }
        boolean described = !cells.has(tick)
                || !cells.has(lastDay)
                || findings.unlessUnusable(cells, () -> {
                    findings.contracts.published(contract(cells), cells.date(date), cells.place());
                });
        if (!described) {
            findings.contracts.lost(cells.text(code), IssColumns.dateIfAny(cells, date), cells.place());
        }
        findings.unlessUnusable(cells, () -> {
            BigDecimal price = ContractCells.price(cells, settlement);
            findings.prices.published(
                    new Price(
                            cells.date(date), cells.code(code), price, ContractCells.priceUnlessZero(cells, intraday)),
                    false,
                    cells.place());
        });
    }

    private Contract contract(Cells cells) {
        String contract = cells.code(code);
        return new Contract(
                contract,
                ContractCodes.asset(contract),
                options ? ContractCells.optionKind(cells, put) : ContractKind.FUTURE,
                ContractCells.expiry(cells, lastDay),
                ContractCells.tick(cells, tick),
                options ? ContractCells.strike(cells, strike) : null,
                options ? ContractCodes.future(contract).orElseGet(() -> cells.code(future)) : null,
                cells.text(shortCode).matches("\\w{2,16}") ? cells.text(shortCode) : null,
                List.of());
    }
}
