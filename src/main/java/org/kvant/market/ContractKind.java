package org.kvant.market;

public enum ContractKind {
    FUTURE,
    CALL,
    PUT,
    SHARE;

    public boolean isOption() {
        return this == CALL || this == PUT;
    }
}
