package org.kvant.replay;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.kvant.event.Reports;
import org.kvant.event.ReportsUntil;
import org.kvant.program.Participant;

/**
 * Replays a stretch of a date. Of the rows before it, the reports need hold only those of the orders that were then
 * resting. It keeps to the caller's thread, so that it never waits behind an upload.
 *
 * @param reachNanos how far each participant's data goes
 */
public record LiveReplay(Reports reports, int mostOrders, ToLongFunction<Participant> reachNanos) {
    /** The figures, in the order given, and the book that they end on. */
    public record Result(List<SoFar> figures, RestingOrders resting) {}

    private record Quoted(String participant, String contract) {}

    /** The rows of the first moment are in the figures given, and those of the last in the result. */
    public Result advance(List<SoFar> before, long fromNanos, long toNanos) {
        Map<Quoted, List<Integer>> places = new LinkedHashMap<>();
        for (int at = 0; at < before.size(); at++) {
            SoFar each = before.get(at);
            if (each.obligation().known().isPresent()) {
                String contract = each.obligation().contract().orElseThrow().code();
                places.computeIfAbsent(new Quoted(each.participant().id(), contract), key -> new ArrayList<>())
                        .add(at);
            }
        }
        Reports stretch = new ReportsUntil(reports, fromNanos, toNanos);
        Result result = new Result(new ArrayList<>(before), new RestingOrders());
        places.values().forEach(ofBook -> play(stretch, ofBook, fromNanos, toNanos, result));
        return result;
    }

    private void play(Reports stretch, List<Integer> places, long fromNanos, long toNanos, Result result) {
        List<SoFar> figures = result.figures();
        Participant participant = figures.get(places.get(0)).participant();
        List<Watch> watches = new ArrayList<>();
        List<Meter> meters = new ArrayList<>();
        for (int place : places) {
            Watch watch = new Watch(figures.get(place), fromNanos, toNanos, reachNanos.applyAsLong(participant));
            watches.add(watch);
            meters.add(new Meter(figures.get(place).obligation(), QuoteChange.NONE, watch));
        }
        RestingOrders resting = new RestingOrders();
        List<Measurement> measured = ContractReplay.run(
                        List.of(new ContractReplay.MeteredParticipant(participant, meters, resting)),
                        stretch,
                        mostOrders)
                .quoters()
                .get(0)
                .measurements();
        for (int at = 0; at < places.size(); at++) {
            figures.set(
                    places.get(at),
                    watches.get(at).after(measured.get(at).trading().volumeSinceOpen()));
        }
        result.resting().addAll(resting);
    }
}
