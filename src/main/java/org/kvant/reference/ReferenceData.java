package org.kvant.reference;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.kvant.input.Notice;
import org.kvant.market.Contract;
import org.kvant.market.Price;
import org.kvant.market.Session;
import org.kvant.program.Participant;
import org.kvant.text.Placed;

/**
 * What reference files held.
 *
 * @param contracts each whole, to take the place of a known contract of the same code
 * @param prices under long codes
 */
public record ReferenceData(
        Map<LocalDate, Session> sessions,
        List<Contract> contracts,
        List<Price> prices,
        List<Placed<Participant>> participants,
        List<Notice> notices) {}
