package org.kvant.service.upload;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.stream.Collectors;
import org.kvant.market.Market;
import org.kvant.market.Session;
import org.kvant.obligation.Exchange;
import org.kvant.program.Enrolments;
import org.kvant.program.Participant;
import org.kvant.reference.Workspace;
import org.kvant.service.Actor;
import org.kvant.service.Core;
import org.kvant.service.exchange.Exchanges;
import org.kvant.store.enrolment.ParticipantStore;
import org.kvant.store.reference.MarketStore;
import org.kvant.store.upload.Upload;
import org.kvant.table.ColumnMapping;
import org.kvant.text.Message;
import org.kvant.text.Placed;
import org.kvant.text.Refusal;

/** Loads a workspace. Importing the same one again changes no result. */
public record Importer(Core core, Exchanges exchanges, Uploads uploads) {
    /** The reference data, firms and participants go in whole or not at all; each report then becomes an upload. */
    public List<Upload> load(Actor actor, Workspace workspace) {
        actor.requireAdmin();
        core.changes().apply(() -> {
            enrol(actor, workspace.participants());
            save(workspace.market());
            workspace.reportFiles().keySet().forEach(firm -> core.firms().ensure(actor, firm, List.of()));
            core.firms().list(actor).forEach(firm -> saveMappings(firm.id(), workspace.mappings(firm.id())));
            core.audit()
                    .record(
                            actor,
                            null,
                            Message.of(
                                    "upload.imported", workspace.participants().size()));
        });
        List<Upload> taken = new ArrayList<>();
        workspace.reportFiles().forEach((firm, files) -> files.forEach(file -> taken.add(upload(actor, firm, file))));
        return taken;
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
                core.firms().ensure(actor, participant.firm(), participant.accounts());
            } catch (Refusal refusal) {
                throw new Refusal(placed.place(), refusal.reason());
            }
            new ParticipantStore(core.database()).save(participant);
        }
    }

    private void save(Market market) {
        MarketStore store = new MarketStore(core.database());
        NavigableMap<LocalDate, Session> sessions = market.calendar().sessions();
        if (!sessions.isEmpty()) {
            store.replaceSessions(sessions.firstKey(), sessions.lastKey(), sessions);
        }
        store.saveContracts(market.contracts().all());
        store.mergePrices(market.prices().all());
    }

    private void saveMappings(String firm, List<ColumnMapping> mappings) {
        for (ColumnMapping mapping : mappings) {
            String name = String.join(
                    ", ", mapping.columns().values().stream().sorted().toList());
            new Mappings(core, uploads).save(firm, name, mapping);
        }
    }

    private Upload upload(Actor actor, String firm, Path file) {
        try (InputStream bytes = Files.newInputStream(file)) {
            Uploads.Submission submission =
                    Uploads.Submission.ofFirm(firm, file.getFileName().toString());
            return uploads.take(actor, submission, bytes, Files.size(file)).upload();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
