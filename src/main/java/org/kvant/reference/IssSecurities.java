package org.kvant.reference;

import static org.kvant.reference.IssColumns.ASSET;
import static org.kvant.reference.IssColumns.LAST_DAY;
import static org.kvant.reference.IssColumns.LOT;
import static org.kvant.reference.IssColumns.NAME;
import static org.kvant.reference.IssColumns.OPTION_TYPE;
import static org.kvant.reference.IssColumns.PREVIOUS_DATE;
import static org.kvant.reference.IssColumns.PREVIOUS_PRICE;
import static org.kvant.reference.IssColumns.SECID;
import static org.kvant.reference.IssColumns.STEP;
import static org.kvant.reference.IssColumns.STRIKE;
import static org.kvant.reference.IssColumns.UNDERLYING;
import static org.kvant.reference.IssColumns.UNDERLYING_TYPE;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.kvant.input.Cells;
import org.kvant.input.Remark;
import org.kvant.market.Contract;
import org.kvant.market.ContractCodes;
import org.kvant.market.ContractKind;
import org.kvant.market.Lot;
import org.kvant.market.Price;
import org.kvant.text.Message;

/**
 * The rows of the block securities. A row's terms and its price are taken apart, so a fault in one spares the other.
 *
 * @param session the reply's own date, if it has one
 * @param pricesDate the date that the user gave
 */
record IssSecurities(
        Findings findings,
        @Nullable LocalDate session,
        @Nullable LocalDate pricesDate) implements Consumer<Cells> {

    @Override
    public void accept(Cells cells) {
        LocalDate stated = IssColumns.dateIfAny(cells, PREVIOUS_DATE);
        if (cells.has(LOT) && !cells.has(ASSET)) {
            findings.unlessUnusable(cells, () -> share(cells, stated == null ? pricesDate : stated));
            return;
        }
        LocalDate known = stated != null ? stated : session != null ? session.minusDays(1) : pricesDate;
        // A request may ask for the prices alone.
        boolean described = cells.has(NAME)
                && (cells.has(STEP) || cells.has(LAST_DAY))
                && findings.unlessUnusable(
                        cells, () -> findings.contracts.published(derivative(cells), known, cells.place()));
        if (!described) {
            findings.contracts.lost(cells.text(NAME), known, cells.place());
        }
        findings.unlessUnusable(cells, () -> price(cells, stated));
    }

    private void share(Cells cells, @Nullable LocalDate before) {
        // The lot is known to hold on the day of the reply. Nothing is known of earlier days.
        LocalDate from = before == null ? null : before.plusDays(1);
        String code = cells.code(SECID);
        List<Lot> lots = List.of(new Lot(from, ContractCells.lot(cells, LOT)));
        findings.contracts.published(
                new Contract(
                        code, code, ContractKind.SHARE, null, ContractCells.tick(cells, STEP), null, null, null, lots),
                from,
                cells.place());
    }

    private void price(Cells cells, @Nullable LocalDate stated) {
        BigDecimal price = ContractCells.price(cells, PREVIOUS_PRICE);
        boolean byShortCode = !cells.has(NAME);
        if (price == null || (price.signum() == 0 && !byShortCode && !isOption(cells))) {
            findings.remarks.add(Remark.NO_PRICE, cells.place());
            return;
        }
        String code = cells.code(byShortCode ? SECID : NAME);
        if (stated == null) {
            findings.prices.before(session, code, price, byShortCode, cells.place());
        } else {
            findings.prices.published(new Price(stated, code, price, null), byShortCode, cells.place());
        }
    }

    private static boolean isOption(Cells cells) {
        return cells.has(OPTION_TYPE)
                || cells.text(IssColumns.BOARD).equalsIgnoreCase("ROPD")
                || ContractCodes.option(cells.text(NAME)).isPresent();
    }

    private static Contract derivative(Cells cells) {
        String code = cells.code(NAME);
        String asset = cells.has(ASSET) || ContractCodes.asset(code).equals(code)
                ? cells.code(ASSET)
                : ContractCodes.asset(code);
        LocalDate expiry = ContractCells.expiry(cells, LAST_DAY);
        BigDecimal tick = ContractCells.tick(cells, STEP);
        String shortCode = cells.has(SECID) ? cells.code(SECID) : null;
        if (!isOption(cells)) {
            return new Contract(code, asset, ContractKind.FUTURE, expiry, tick, null, null, shortCode, List.of());
        }
        if (expiry == null) {
            throw cells.refusal(LAST_DAY, Message.of("report.out-of-range", cells.text(LAST_DAY)));
        }
        // A reply without these columns has the type and the strike in the long code.
        Optional<ContractCodes.OptionTerms> coded =
                ContractCodes.option(code).filter(terms -> terms.strike().signum() >= 0);
        ContractKind kind = coded.isPresent() && !cells.has(OPTION_TYPE)
                ? coded.get().kind()
                : ContractCells.optionKind(cells, OPTION_TYPE);
        BigDecimal strike =
                coded.isPresent() && !cells.has(STRIKE) ? coded.get().strike() : ContractCells.strike(cells, STRIKE);
        Optional<String> future = ContractCodes.future(code);
        String underlying = future.orElseGet(() -> cells.code(UNDERLYING));
        // An option on a currency or an index may share its ASSETCODE with the options on a future, but not their
        // series.
        boolean onSpot = cells.has(UNDERLYING_TYPE)
                ? !cells.text(UNDERLYING_TYPE).equalsIgnoreCase("F")
                : code.matches(".+P\\d{6}[CP]E.+");
        return new Contract(
                code,
                onSpot && future.isEmpty() ? underlying : asset,
                kind,
                expiry,
                tick,
                strike,
                underlying,
                shortCode,
                List.of());
    }
}
