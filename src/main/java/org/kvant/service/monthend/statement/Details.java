package org.kvant.service.monthend.statement;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;
import org.kvant.program.ProgramVersion;
import org.kvant.reward.InstrumentMonth;
import org.kvant.reward.LeagueTable;
import org.kvant.reward.ParticipantMonth;
import org.kvant.reward.QuorumMonth;
import org.kvant.reward.RewardLine;
import org.kvant.reward.Status;
import org.kvant.service.measure.Replays;
import org.kvant.service.result.MonthView;
import org.kvant.statement.Detail;
import org.kvant.statement.Wording;
import org.kvant.store.upload.Upload;
import org.kvant.text.Message;
import org.kvant.trust.Review;

/** Draws up a firm's annexes. Nothing of another firm goes in but the number of places taken. For services only. */
public record Details(Replays replays, MonthView view, Review review) {
    public Detail of(String firm) {
        return new Detail(
                view.result().participantsOf(firm).stream().map(this::part).toList(),
                files(firm),
                grounds(review.seenBy(firm)));
    }

    private static Detail.@Nullable Reliance grounds(Review own) {
        List<Detail.Doubted> doubts = new ArrayList<>();
        own.rulings()
                .forEach(ruling -> doubts.add(new Detail.Doubted(
                        Wording.fixed(ruling.doubt().title()),
                        ruling.doubt().own(),
                        Wording.fixed(ruling.verdict()),
                        ruling.reason(),
                        ruling.madeAt())));
        own.doubts()
                .forEach(doubt -> doubts.add(new Detail.Doubted(
                        Wording.fixed(doubt.title()),
                        doubt.own(),
                        Wording.fixed(Message.of("trust.undecided")),
                        null,
                        null)));
        return own.backings().stream()
                .findFirst()
                .map(backing -> new Detail.Reliance(
                        backing.recorded().amount(),
                        backing.confirmed().amount(),
                        backing.unconfirmed().amount(),
                        doubts))
                .orElse(null);
    }

    private Detail.Part part(ParticipantMonth month) {
        QuorumMonth quorum = month.quorum();
        return new Detail.Part(
                month.id(),
                month.program().name(),
                month.participant().accounts(),
                versions(month),
                month.payees().stream()
                        .map(instrument -> item(month, instrument))
                        .toList(),
                quorum == null
                        ? null
                        : new Detail.DateQuorum(
                                quorum.days().size(),
                                quorum.datesMet(),
                                quorum.datesNeeded(),
                                quorum.days().values().stream()
                                        .filter(day -> day.status().isMiss())
                                        .map(QuorumMonth.Day::date)
                                        .toList()));
    }

    /** Those that its dates were measured under, and the one that gives the month's terms. */
    private List<Detail.Version> versions(ParticipantMonth month) {
        Map<Integer, ProgramVersion> used = new LinkedHashMap<>();
        Stream.concat(
                        month.datesWith(any -> true).stream(),
                        Stream.of(view.month().atEndOfMonth()))
                .flatMap(date ->
                        view.exchange().programs().inForce(month.participant().program(), date).stream())
                .forEach(version -> used.put(version.number(), version));
        return used.values().stream()
                .map(version -> new Detail.Version(
                        version.number(), version.effectiveFrom(), DigestUtils.sha256Hex(version.yaml())))
                .toList();
    }

    private Detail.Item item(ParticipantMonth month, InstrumentMonth instrument) {
        Optional<Message> notRendered = month.notRendered(instrument);
        Stream<Message> notServed = instrument.counters().stream()
                .flatMap(counter -> month.notServed(instrument, counter.quantum()).stream());
        return new Detail.Item(
                instrument.code(),
                instrument.instrument().name(),
                notRendered.isEmpty(),
                Stream.concat(notRendered.stream(), notServed)
                        .distinct()
                        .map(Wording::fixed)
                        .toList(),
                view.result().lines(month, instrument).stream()
                        .map(Details::line)
                        .toList(),
                instrument.counters().stream()
                        .map(counter -> new Detail.Counter(
                                counter.quantum(), counter.expiry(), counter.missed(), counter.allowed()))
                        .toList(),
                view.result().leagues(month.participant().program(), instrument.code()).stream()
                        .flatMap(table -> table.entry(month.id()).map(entry -> leaguePlace(table, entry)).stream())
                        .toList(),
                instrument.units().stream()
                        .filter(unit -> !instrument.isWhole() && unit.status() != Status.UPCOMING)
                        .map(Days::of)
                        .toList());
    }

    private static Detail.Line line(RewardLine line) {
        return new Detail.Line(
                line.component().code(),
                Wording.fixed(line.component().label()),
                line.amount(),
                Wording.fixed(line.explanation().text()));
    }

    private static Detail.LeaguePlace leaguePlace(LeagueTable table, LeagueTable.Entry entry) {
        boolean rated = entry.reported() || entry.place() != null;
        return new Detail.LeaguePlace(
                table.league().name(),
                entry.place(),
                table.placed().size(),
                rated ? entry.rating().rounded() : null,
                table.prize(entry));
    }

    private List<Detail.SourceFile> files(String firm) {
        Map<Upload, List<LocalDate>> used = new TreeMap<>(Comparator.comparingLong(Upload::id));
        view.dates().stream()
                .filter(view.result().horizon()::sees)
                .forEach(date -> replays.uploads(firm, date)
                        .forEach(upload -> used.computeIfAbsent(upload, key -> new ArrayList<>())
                                .add(date)));
        List<Detail.SourceFile> files = new ArrayList<>();
        used.forEach((upload, dates) -> files.add(new Detail.SourceFile(
                upload.firm() == null ? null : upload.name(),
                upload.fromExchange(),
                upload.sha256(),
                upload.uploadedAt(),
                dates.get(0),
                dates.get(dates.size() - 1))));
        files.sort(Comparator.comparing(Detail.SourceFile::first));
        return files;
    }
}
