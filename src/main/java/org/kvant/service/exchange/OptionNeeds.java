package org.kvant.service.exchange;

import java.util.stream.Stream;
import org.kvant.obligation.Exchange;
import org.kvant.program.ProgramVersion;
import org.kvant.program.edit.ProgramText;
import org.kvant.reference.NeededOptions;
import org.kvant.store.programs.Draft;
import org.kvant.store.programs.DraftStore;
import org.kvant.text.Refusal;

/** Which options the portal keeps: those that a program names in any version, or a draft that is free of faults. */
public record OptionNeeds(Exchanges exchanges, DraftStore drafts) {
    public NeededOptions now() {
        Exchange exchange = exchanges.current();
        return new NeededOptions(
                () -> Stream.concat(
                                exchange.programs().all().stream(),
                                drafts.unpublished().stream().flatMap(OptionNeeds::parsed))
                        .toList(),
                exchange.market().contracts());
    }

    private static Stream<ProgramVersion> parsed(Draft draft) {
        try {
            return Stream.of(ProgramText.read(draft.yaml(), draft.program()));
        } catch (Refusal unfinished) {
            return Stream.empty();
        }
    }
}
