package org.kvant.report.check;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kvant.replay.MarketTrades;
import org.kvant.text.Place;
import org.kvant.trust.MarketVolume;
import org.kvant.trust.MeasuredPresence;

/** Takes the rows of a file of checks, with their contracts under long codes. */
public interface CheckSink {
    /** Whether rows of the date are wanted, and for a presence those of the account. */
    boolean wants(LocalDate date, @Nullable String account);

    void presence(List<MeasuredPresence> rows);

    void volume(MarketVolume volume, Place place);

    void trade(String contract, MarketTrades.Print print, Place place);

    /** The file has all the contract's trades of this time. */
    void covered(LocalDate date, String contract, MarketTrades.Period period);

    void ignored();
}
