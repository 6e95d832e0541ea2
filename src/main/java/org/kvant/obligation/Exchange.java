package org.kvant.obligation;

import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.kvant.market.Contract;
import org.kvant.market.Market;
import org.kvant.program.Instrument;
import org.kvant.program.Participant;
import org.kvant.program.Payment;
import org.kvant.program.Programs;

/** All that the exchange decides and publishes, at one moment. With the firms' reports it fixes every result. */
public final class Exchange {
    private final Market market;
    private final Programs programs;
    private final List<Participant> participants;
    private final Set<Excuse> excuses;
    private final Obligations obligations;

    public Exchange(
            Market market, Programs programs, Collection<Participant> participants, Collection<Excuse> excuses) {
        this.excuses = Set.copyOf(excuses);
        this.market = market;
        this.programs = programs;
        this.participants = participants.stream()
                .sorted(Comparator.comparing(Participant::id))
                .toList();
        obligations = new Obligations(market, programs);
    }

    public Market market() {
        return market;
    }

    public Programs programs() {
        return programs;
    }

    /** By id. */
    public List<Participant> participants() {
        return participants;
    }

    public Set<Excuse> excuses() {
        return excuses;
    }

    public Obligations obligations() {
        return obligations;
    }

    public Optional<Participant> participant(String id) {
        return participants.stream()
                .filter(participant -> participant.id().equals(id))
                .findFirst();
    }

    public List<Participant> participantsOf(String firm) {
        return participants.stream()
                .filter(participant -> participant.firm().equals(firm))
                .toList();
    }

    /** The firms that have a participant, in order. */
    public List<String> firms() {
        return participants.stream().map(Participant::firm).distinct().sorted().toList();
    }

    /** A duty for each of the firm's participants that is enrolled on the date; none if the date has no session. */
    public List<Duty> duties(String firm, LocalDate date) {
        if (market.calendar().session(date).isEmpty()) {
            return List.of();
        }
        return participantsOf(firm).stream()
                .filter(participant -> participant.enrolledOn(date))
                .map(participant ->
                        new Duty(participant, obligations.of(participant, date), volumes(participant, date)))
                .toList();
    }

    private List<Duty.Volume> volumes(Participant participant, LocalDate date) {
        return programs.inForce(participant.program(), date).stream()
                .flatMap(version -> version.program().instruments().stream())
                .filter(instrument -> hasVolumeThreshold(participant.program(), instrument))
                .filter(instrument -> participant.quotes(instrument.code()))
                .map(instrument -> new Duty.Volume(instrument.code(), contracts(instrument, date)))
                .toList();
    }

    private List<Contract> contracts(Instrument instrument, LocalDate date) {
        return market.contracts().ofAsset(instrument.asset()).stream()
                .filter(contract -> instrument.isOf(contract.kind()) && contract.tradesOn(date))
                .filter(contract -> !instrument.perpetual() || contract.neverExpires())
                .toList();
    }

    /** In any version, for the month's last may bring a threshold to dates measured under an earlier one. */
    boolean hasVolumeThreshold(String program, Instrument instrument) {
        return programs.versions(program).stream()
                .flatMap(version -> version.program().payments(Payment.FixedSum.class).stream())
                .anyMatch(payment ->
                        payment.minVolume() != null && payment.scope().covers(instrument.code()));
    }
}
