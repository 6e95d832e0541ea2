package org.kvant.event;

public enum Side {
    BUY,
    SELL
}
