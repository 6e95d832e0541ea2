package org.kvant.iss;

import org.kvant.market.ContractKind;

/** The markets whose contracts a program can name. */
public enum IssMarket {
    FUTURES("engines/futures/markets/forts/securities.json"),
    OPTIONS("engines/futures/markets/options/securities.json"),
    SHARES("engines/stock/markets/shares/boards/TQBR/securities.json");

    private final String path;

    IssMarket(String path) {
        this.path = path;
    }

    public static IssMarket of(ContractKind kind) {
        return kind.isOption() ? OPTIONS : kind == ContractKind.SHARE ? SHARES : FUTURES;
    }

    public String path() {
        return path;
    }
}
