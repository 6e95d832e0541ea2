package org.kvant.obligation;

import java.util.List;
import org.kvant.market.Contract;
import org.kvant.program.Participant;

/** What is measured for one participant on one date. */
public record Duty(Participant participant, List<Obligation> obligations, List<Volume> volumes) {
    /** The contracts whose trades count towards an instrument's volume, obliged or not. */
    public record Volume(String instrument, List<Contract> contracts) {}
}
