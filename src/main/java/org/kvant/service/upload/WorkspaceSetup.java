package org.kvant.service.upload;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.kvant.obligation.Exchange;
import org.kvant.program.Enrolments;
import org.kvant.program.Participant;
import org.kvant.reference.Workspace;
import org.kvant.service.Actor;
import org.kvant.service.access.Firms;
import org.kvant.service.exchange.Exchanges;
import org.kvant.store.enrolment.ParticipantStore;
import org.kvant.table.ColumnMapping;
import org.kvant.text.Message;
import org.kvant.text.Placed;
import org.kvant.text.Refusal;

/** Stores all of a workspace but its reports, in the caller's change of the exchange. */
public record WorkspaceSetup(
        Exchanges exchanges, Firms firms, ParticipantStore participants, MarketWriter market, Mappings mappings) {
    void save(Actor actor, Workspace workspace) {
        enrol(actor, workspace.participants());
        market.save(workspace.market());
        workspace.reportFiles().keySet().forEach(firm -> firms.ensure(actor, firm, List.of()));
        firms.list(actor).forEach(firm -> saveMappings(firm.id(), workspace.mappings(firm.id())));
    }

    private void enrol(Actor actor, List<Placed<Participant>> listed) {
        Exchange exchange = exchanges.current();
        Set<String> ids = listed.stream().map(placed -> placed.value().id()).collect(Collectors.toSet());
        List<Participant> others = exchange.participants().stream()
                .filter(other -> !ids.contains(other.id()))
                .toList();
        Enrolments.checked(listed, others, exchange.programs());
        for (Placed<Participant> placed : listed) {
            Participant participant = placed.value();
            if (exchange.participant(participant.id())
                    .filter(old -> !old.firm().equals(participant.firm())
                            || !old.program().equals(participant.program()))
                    .isPresent()) {
                throw new Refusal(placed.place(), Message.of("upload.participant-taken", participant.id()));
            }
            try {
                firms.ensure(actor, participant.firm(), participant.accounts());
            } catch (Refusal refusal) {
                throw new Refusal(placed.place(), refusal.reason());
            }
            participants.save(participant);
        }
    }

    private void saveMappings(String firm, List<ColumnMapping> given) {
        for (ColumnMapping mapping : given) {
            String name = String.join(
                    ", ", mapping.columns().values().stream().sorted().toList());
            mappings.save(firm, name, mapping);
        }
    }
}
