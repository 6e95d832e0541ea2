package org.kvant.service.programs;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.kvant.obligation.Exchange;
import org.kvant.program.Participant;
import org.kvant.program.Program;
import org.kvant.program.ProgramVersion;
import org.kvant.program.SpreadRule;
import org.kvant.program.diff.Change;
import org.kvant.program.diff.ProgramDiff;
import org.kvant.reference.NeededOptions;
import org.kvant.reward.Trial;
import org.kvant.store.programs.Draft;
import org.kvant.text.Message;

/**
 * What an admin must confirm before publishing.
 *
 * @param missed what has been published since the draft began, and is not in it
 */
public record DraftWarnings(List<Message> all, List<Change> missed) {
    /** Differs for other warnings, so that accepting some does not accept those that arise later. */
    public String token() {
        return all.isEmpty() ? "" : DigestUtils.sha256Hex(all.toString());
    }

    static DraftWarnings of(Exchange exchange, Drafts.Opened opened, LocalDate from, LocalDate today) {
        Draft draft = opened.draft();
        List<ProgramVersion> live = exchange.programs().versions(draft.program());
        List<Message> warnings = new ArrayList<>();
        List<Change> missed = List.of();
        ProgramVersion latest = live.isEmpty() ? null : live.get(live.size() - 1);
        if (latest != null && !Objects.equals(draft.base(), latest.number())) {
            warnings.add(
                    draft.base() == null
                            ? Message.of("drafts.warn-exists", latest.number())
                            : Message.of("drafts.warn-base", draft.base(), latest.number()));
            missed = opened.base() == null ? List.of() : ProgramDiff.between(opened.base(), latest.program());
        }
        for (ProgramVersion other : live) {
            LocalDate date = other.effectiveFrom();
            if (date != null && !date.isBefore(from)) {
                warnings.add(Message.of(
                        date.equals(from) ? "drafts.warn-replaces" : "drafts.warn-superseded", other.number(), date));
            }
        }
        if (latest != null && !from.isAfter(today)) {
            warnings.add(Message.of("drafts.warn-past", from));
        }
        opened.parsed().program().ifPresent(program -> {
            Trial.warning(program).ifPresent(warnings::add);
            List<String> repriced = latest == null ? List.of() : withoutPerCent(latest.program(), program);
            if (!repriced.isEmpty()) {
                warnings.add(Message.of("drafts.warn-price-units", String.join(", ", repriced)));
            }
            Set<String> unkept = NeededOptions.assetsOf(Stream.of(program));
            NeededOptions.assetsOf(exchange.programs().all().stream().map(ProgramVersion::program))
                    .forEach(unkept::remove);
            if (!unkept.isEmpty()) {
                warnings.add(Message.of("drafts.warn-options", String.join(", ", unkept), from));
            }
            List<String> idle = exchange.participants().stream()
                    .filter(each -> each.program().equals(program.id())
                            && (each.to() == null || !each.to().isBefore(from)))
                    .filter(each -> program.rows().stream()
                            .noneMatch(row -> each.quotes(row.instrument().code())
                                    && each.quotesIn(row.quantum().number())))
                    .map(Participant::id)
                    .toList();
            if (!idle.isEmpty()) {
                warnings.add(Message.of("drafts.warn-idle", String.join(", ", idle)));
            }
        });
        return new DraftWarnings(warnings, missed);
    }

    /** The instruments with a spread in price units that had none: {@code 0.5} for {@code 0.5%} is an easy slip. */
    private static List<String> withoutPerCent(Program before, Program after) {
        List<String> already = inPriceUnits(before);
        return inPriceUnits(after).stream()
                .filter(code -> before.instrument(code).isPresent() && !already.contains(code))
                .toList();
    }

    private static List<String> inPriceUnits(Program program) {
        return program.rows().stream()
                .filter(row -> row.spread() instanceof SpreadRule.Fixed fixed && !fixed.inTicks())
                .map(row -> row.instrument().code())
                .distinct()
                .toList();
    }
}
