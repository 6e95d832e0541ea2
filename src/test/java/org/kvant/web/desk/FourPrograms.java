package org.kvant.web.desk;

import static org.kvant.testing.MadeUp.june;

import java.time.LocalDate;
import java.util.List;
import org.kvant.bundled.ProgramFiles;
import org.kvant.program.Instrument;
import org.kvant.program.Programs;
import org.kvant.testing.MadeUp;

/** One firm, elm, in the four programs without prizes, with reports for the first days of June. */
final class FourPrograms {
    private static final int CENTRAL_STRIKE = 80_000;

    private FourPrograms() {}

    static MadeUp addTo(MadeUp exchange) {
        options(exchange);
        shares(exchange);
        metals(exchange);
        gold(exchange);
        return exchange;
    }

    /** On 1 June every strike of expiry 1 is quoted; on the 2nd one put is not. Expiry 2 has no prices. */
    private static void options(MadeUp exchange) {
        exchange.participant("elm-options,elm,usdrub-options,ELM,Si-quarterly,,2026-01-01,,")
                .future("Si-6.26", "Si", "2026-06-18", "1", Integer.toString(CENTRAL_STRIKE))
                .contract("Si-9.26C,Si,call,2026-09-17,1,80000,Si-9.26")
                .contract("Si-9.26,Si,future,2026-09-17,1,,");
        for (int offset = -3_500; offset <= 3_500; offset += 500) {
            for (String kind : List.of("call", "put")) {
                int strike = CENTRAL_STRIKE + offset;
                String code = "Si-" + kind + strike;
                exchange.contract(String.join(
                                ",", code, "Si", kind, "2026-06-18", "1", Integer.toString(strike), "Si-6.26"))
                        .price(code, "1000")
                        .quote("elm", code, june(1), "09:59", "19:00", "995", "1005", 50);
                if (!code.equals("Si-put79000")) {
                    exchange.quote("elm", code, june(2), "09:59", "19:00", "995", "1005", 50);
                }
            }
        }
    }

    /** 21 of the 43 shares are quoted on 1 June, and 27 on the 2nd. */
    private static void shares(MadeUp exchange) {
        exchange.participant("elm-morning,elm,good-morning,ELM,,,2026-01-01,,");
        List<Instrument> shares = new Programs(ProgramFiles.shipped())
                .nearest("good-morning", june(1))
                .instruments();
        for (int index = 0; index < shares.size(); index++) {
            String code = shares.get(index).code();
            exchange.share(code);
            for (int day = index < 21 ? 1 : 2; day <= 2 && index < 27; day++) {
                exchange.quote("elm", code, june(day), "06:59", "09:55", "100.00", "100.01", 100_000_000);
            }
        }
    }

    /** COPPER is quoted on each of the first seven dates, and ZINC on none. */
    private static void metals(MadeUp exchange) {
        exchange.participant("elm-metals,elm,metals,ELM2,COPPER ZINC,1,2026-01-01,,");
        for (String asset : List.of("COPPER", "ZINC")) {
            for (String expiry : List.of("2026-09-17", "2026-12-17")) {
                exchange.future(asset + expiry, asset, expiry, "1", "10000");
            }
        }
        long number = 9_000_000;
        for (LocalDate date : MadeUp.TRADING_DATES.subList(0, 7)) {
            for (String quote : List.of("buy,add,10000", "sell,add,10001")) {
                for (String contract : List.of("COPPER2026-09-17", "COPPER2026-12-17")) {
                    number++;
                    exchange.order(
                            "elm", "%sT08:59:00,ELM2,%s,%d,%s,100000,limit".formatted(date, contract, number, quote));
                }
            }
        }
    }

    /** Quoted in full on 1 June, with 10 contracts traded where the fixed sum needs 150,000. */
    private static void gold(MadeUp exchange) {
        exchange.participant("elm-gold,elm,brent-gold-silver,ELM,GOLD,1,2026-01-01,,");
        for (String expiry : List.of("2026-09-17", "2026-12-17")) {
            exchange.future("GOLD" + expiry, "GOLD", expiry, "0.1", "3000")
                    .quote("elm", "GOLD" + expiry, june(1), "09:59", "19:00", "3000", "3000.1", 100_000);
        }
        exchange.active("elm", "GOLD2026-09-17", june(1), "12:00", 10, "1.00")
                .order("elm", "2026-06-02T12:00:00,ELM,GOLD2026-09-17,8000000,buy,add,3000,1,limit")
                .order("elm", "2026-06-02T12:00:01,ELM,GOLD2026-09-17,8000000,buy,fill,3000,1,limit");
    }
}
