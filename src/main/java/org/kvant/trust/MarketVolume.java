package org.kvant.trust;

import java.time.LocalDate;

/** All that was traded in a contract on a trading day, in contracts or shares. */
public record MarketVolume(LocalDate date, String contract, long volume) {}
