package org.kvant.report.forts;

import java.util.List;
import org.kvant.event.Side;
import org.kvant.market.MoscowTime;
import org.kvant.report.input.Body;
import org.kvant.report.input.Cells;
import org.kvant.report.input.Column;
import org.kvant.report.input.Headings;
import org.kvant.report.input.Remark;
import org.kvant.report.mapped.Fees;
import org.kvant.report.tape.Format;
import org.kvant.report.tape.Row;
import org.kvant.report.tape.TapeWriter;
import org.kvant.report.tape.TrackKind;

/** f04 and o04: a row holds both sides of a trade, and names the account of each side that is the firm's. */
public final class FortsTrades {
    private final TapeWriter tape;
    private final Row row = new Row();
    private final Column number;
    private final Column contract;
    private final Column price;
    private final Column quantity;
    private final Column date;
    private final Column time;
    private final List<Party> parties;

    private record Party(Side side, Column account, Column order, Column counterOrder, Column bits, Fees fees) {
        static Party of(Headings headings, Side side) {
            String own = side == Side.BUY ? "buy" : "sell";
            return new Party(
                    side,
                    headings.required("kod_" + own),
                    headings.required("no_" + own),
                    headings.required(side == Side.BUY ? "no_sell" : "no_buy"),
                    headings.optional("signs_" + own),
                    new Fees(
                            headings.optional("fee_ex_" + own.charAt(0)),
                            headings.optional("fee_cc_" + own.charAt(0)),
                            headings.optional("fee_" + own)));
        }
    }

    private FortsTrades(Headings headings, TapeWriter tape) {
        this.tape = tape;
        number = headings.required("id_deal");
        contract = headings.required("isin");
        price = headings.required("price");
        quantity = headings.required("vol");
        date = headings.required("date");
        time = headings.required("time");
        parties = List.of(Party.of(headings, Side.BUY), Party.of(headings, Side.SELL));
    }

    public static boolean fits(Headings headings) {
        return headings.hasAll("id_deal", "kod_buy", "kod_sell");
    }

    public static void read(Body body, TapeWriter tape) {
        FortsTrades trades = new FortsTrades(body.headings(), tape);
        tape.beginFile(body.table().file(), Format.FORTS_TRADES, false);
        body.forEach(tape.remarks(), trades::read);
    }

    private void read(Cells cells) {
        boolean ours = false;
        for (Party party : parties) {
            if (cells.has(party.account())) {
                ours = true;
                read(cells, party);
            }
        }
        if (!ours) {
            tape.remarks().add(Remark.NO_OWN_SIDE, cells.place());
        }
    }

    private void read(Cells cells, Party party) {
        long bits = cells.has(party.bits()) ? StatusBits.read(cells, party.bits()) : 0;
        row.line = cells.place().line();
        row.timeNanos = cells.moment(time, () -> cells.date(date), MoscowTime.ZONE);
        row.account = tape.account(cells.code(party.account()));
        row.number = cells.id(number);
        row.orderId = cells.has(party.order()) ? cells.id(party.order()) : Row.UNKNOWN;
        row.side = party.side();
        row.type = StatusBits.type(bits);
        row.price = cells.fixed(price);
        row.quantity = cells.quantity(quantity);
        row.liquidity = StatusBits.liquidity(bits);
        row.tellLiquidityBy(cells.has(party.counterOrder()) ? cells.id(party.counterOrder()) : Row.UNKNOWN);
        party.fees().read(cells, row);
        tape.batch().add(TrackKind.TRADES, cells.code(contract), row);
    }
}
