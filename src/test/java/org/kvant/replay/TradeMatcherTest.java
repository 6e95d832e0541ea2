package org.kvant.replay;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.nio.LongBuffer;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TradeMatcherTest {
    private static final LocalDate DATE = LocalDate.of(2026, 6, 2);

    /** Few numbers and sizes, so that several participants often report one trade, rightly or not. */
    @Test
    void takingParticipantsInAndOutGivesWhatMatchingAfreshGives() {
        Random random = new Random(12);
        Map<String, TradeSides> standing = new TreeMap<>();
        DayMatches kept = null;
        long matched = 0;
        for (int step = 0; step < 400; step++) {
            String participant = "p" + random.nextInt(5);
            if (random.nextInt(5) == 0) {
                standing.remove(participant);
            } else {
                standing.put(participant, sides(participant, "v" + step, random));
            }
            kept = TradeMatcher.match(DATE, List.copyOf(standing.values()), kept);
            DayMatches afresh = TradeMatcher.match(DATE, List.copyOf(standing.values()), null);

            assertThat(kept.matches()).isEqualTo(afresh.matches());
            assertThat(kept.overlaps()).isEqualTo(afresh.overlaps());
            assertThat(kept.pairs()).isEqualTo(afresh.pairs());
            assertThat(kept.mismatches()).containsExactlyInAnyOrderElementsOf(afresh.mismatches());
            for (TradeSides own : standing.values()) {
                long volume = kept.matches().stream()
                        .filter(match -> match.participant().equals(own.index().participant()))
                        .mapToLong(DayMatches.Match::volume)
                        .sum();
                assertThat(volume).isEqualTo(slowly(own, standing.values()));
                matched += volume;
            }
        }
        assertThat(matched).isPositive();
    }

    private static long slowly(TradeSides own, Collection<TradeSides> all) {
        return rows(own)
                .filter(row -> own.earns(row)
                        && all.stream()
                                .anyMatch(other -> rows(other)
                                        .anyMatch(at -> other.key(at) == own.key(row)
                                                && other.sells(at) != own.sells(row)
                                                && other.quantity(at) == own.quantity(row)
                                                && (other.source(at).fromExchange()
                                                        || !own.source(row).fromExchange()))))
                .mapToLong(own::quantity)
                .sum();
    }

    private static IntStream rows(TradeSides sides) {
        return IntStream.range(0, sides.index().sections().get("C").to());
    }

    private static TradeSides sides(String participant, String version, Random random) {
        LongArrayList rows = new LongArrayList();
        int rarity = 2 + random.nextInt(20);
        for (long number = 0; number < 60; number++) {
            for (int sells = 0; sells < 2; sells++) {
                if (random.nextInt(rarity) == 0) {
                    rows.addAll(LongArrayList.of(
                            number ^ Long.MIN_VALUE, 5, 100, 1 + random.nextInt(2), sells + 2L * random.nextInt(2)));
                }
            }
        }
        TradeSides.Section section =
                new TradeSides.Section(0, rows.size() / 5, List.of(new TradeSides.Window("C all day", 0, 10)));
        List<TradeSides.Source> sources = List.of(new TradeSides.Source("1", "trades.csv", random.nextInt(3) == 0));
        return new TradeSides(
                new TradeSides.Index(participant, participant, "program", version, sources, Map.of("C", section)),
                LongBuffer.wrap(rows.toLongArray()));
    }
}
