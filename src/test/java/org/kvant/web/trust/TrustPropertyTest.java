package org.kvant.web.trust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.web.trust.Contest.FIRMS;
import static org.kvant.web.trust.Contest.ORDERS;
import static org.kvant.web.trust.Contest.TRADES;
import static org.kvant.web.trust.Contest.fill;
import static org.kvant.web.trust.Contest.quote;
import static org.kvant.web.trust.Contest.trade;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.kvant.reward.MonthResult;
import org.kvant.reward.Outcome;
import org.kvant.testing.MadeUp;

/** Random honest and dishonest uploads, withdrawals and files of the exchange, through the API and in any order. */
class TrustPropertyTest {
    private static final int TRADE_COUNT = 6;

    /** With no firm it is the exchange's. */
    private record File(String firm, String text, boolean complete, boolean withdrawn) {}

    /** The accounts of the recorded firms are in both of the exchange's files. */
    private record Story(List<File> files, Set<String> recorded) {}

    static IntStream seeds() {
        return IntStream.rangeClosed(1, 12);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void orderDoesNotMatterRecordsStandAndEveryEffectOnARivalIsShown(int seed) throws IOException {
        Random random = new Random(seed);
        Story story = story(random);
        try (Contest one = new Contest();
                Contest other = new Contest()) {
            Map<File, String> uploads = play(one, story.files(), random);
            play(other, story.files(), random);
            assertThat(results(other)).isEqualTo(results(one));

            List<String> records = records(one, story.recorded());
            // Each firm in turn takes back all that it sent. What that does to the others is what the page had said.
            for (String firm : shuffled(FIRMS, random)) {
                Map<String, BigDecimal> shown = shownEffect(one, firm);
                Map<String, BigDecimal> effect = new TreeMap<>();
                FIRMS.forEach(rival -> effect.put(rival, one.reward(rival)));
                uploads.forEach((file, upload) -> {
                    if (firm.equals(file.firm()) && !file.withdrawn()) {
                        one.withdraw(upload);
                    }
                });
                effect.replaceAll((rival, before) -> before.subtract(one.reward(rival)));
                effect.entrySet()
                        .removeIf(rival ->
                                rival.getKey().equals(firm) || rival.getValue().signum() == 0);

                assertThat(shown).as("what %s does to the others", firm).isEqualTo(effect);
                assertThat(records(one, story.recorded())).isEqualTo(records);
            }
        }
    }

    private static Story story(Random random) {
        Map<String, String> orders = new TreeMap<>();
        Map<String, String> trades = new TreeMap<>();
        FIRMS.forEach(firm -> orders.put(
                firm, quote(firm, 10 + random.nextInt(3), random.nextInt(5) == 0 ? "14:00:00" : "19:00:00")));
        FIRMS.forEach(firm -> trades.put(firm, ""));
        List<File> files = new ArrayList<>();
        for (int number = 1; number <= TRADE_COUNT; number++) {
            List<String> parties = shuffled(FIRMS, random);
            int quantity = 1 + random.nextInt(40);
            String maker = parties.get(0);
            orders.merge(maker, fill(maker, 1_000 + number, "buy", quantity), String::concat);
            trades.merge(
                    maker, trade(maker, number, 1_000 + number, 2_000 + number, "buy", quantity, "3"), String::concat);
            if (random.nextInt(3) == 0) {
                String taker = parties.get(1);
                orders.merge(taker, fill(taker, 2_000 + number, "sell", quantity), String::concat);
                trades.merge(
                        taker,
                        trade(taker, number, 2_000 + number, 1_000 + number, "sell", quantity, "7"),
                        String::concat);
            }
            files.add(lie(random, number, quantity, maker, parties.get(2)));
        }
        for (String firm : FIRMS) {
            files.add(new File(firm, ORDERS + orders.get(firm), false, random.nextInt(8) == 0));
            files.add(new File(firm, TRADES + trades.get(firm), false, random.nextInt(8) == 0));
        }
        List<String> supplied = shuffled(FIRMS, random).subList(0, random.nextInt(5) == 0 ? 0 : 1 + random.nextInt(2));
        boolean withOrders = !supplied.isEmpty() && random.nextInt(6) > 0;
        boolean complete = random.nextInt(4) == 0;
        files.add(new File(
                null, TRADES + supplied.stream().map(trades::get).collect(Collectors.joining()), complete, false));
        files.add(new File(
                null, ORDERS + supplied.stream().map(orders::get).collect(Collectors.joining()), false, !withOrders));
        return new Story(
                files,
                supplied.stream()
                        .filter(firm -> withOrders && !trades.get(firm).isEmpty())
                        .collect(Collectors.toSet()));
    }

    /** About a real trade of the maker's, by the maker itself or by a firm that had no part in it. */
    private static File lie(Random random, int number, int quantity, String maker, String outsider) {
        boolean withdrawn = random.nextInt(4) == 0;
        String clearing =
                "<MICEX_DOC><EQM06><RECORDS TradeDate=\"2026-06-02\" SecurityId=\"MAGN-6.26\" BuySell=\"B\" TradeNo=\""
                        + number + "\" %s/></EQM06></MICEX_DOC>";
        return switch (random.nextInt(8)) {
            case 0, 1 ->
                new File(outsider, TRADES + trade(outsider, number, 3_000, 1, "sell", quantity, "5"), false, withdrawn);
            case 2 ->
                new File(outsider, TRADES + trade(outsider, number, 1, 3_000, "buy", quantity, "5"), false, withdrawn);
            case 3 ->
                new File(
                        outsider,
                        TRADES + trade(outsider, 100 + number, 1, 3_000, "buy", 1_000_000_000, "5"),
                        false,
                        withdrawn);
            case 4, 6 ->
                new File(
                        maker,
                        clearing.formatted(random.nextInt(4) > 0 ? "IsCancel=\"Y\"" : "ClrComm=\"1000000\""),
                        false,
                        withdrawn);
            case 5 ->
                new File(
                        maker,
                        TRADES + trade("stranger", 100 + number, 1, 3_000, "sell", quantity, "5"),
                        false,
                        withdrawn);
            default -> new File(maker, ORDERS + fill(maker, 4_000 + number, "sell", 1), false, withdrawn);
        };
    }

    /** Mostly without waiting, so that jobs overlap. A withdrawal comes at any time after its upload. */
    private static Map<File, String> play(Contest contest, List<File> files, Random random) {
        List<File> steps = new ArrayList<>(files);
        steps.addAll(files.stream().filter(File::withdrawn).toList());
        Map<File, String> uploads = new HashMap<>();
        for (File file : shuffled(steps, random)) {
            String upload = uploads.get(file);
            if (upload == null) {
                uploads.put(file, contest.post(file.firm(), "&complete=" + file.complete(), file.text()));
            } else {
                assertThat(contest.status(upload)).isEqualTo("accepted");
                contest.withdraw(upload);
            }
        }
        uploads.forEach((file, upload) -> assertThat(contest.status(upload))
                .as("%s", file)
                .isEqualTo(file.withdrawn() ? "withdrawn" : "accepted"));
        return uploads;
    }

    private static List<String> results(Contest contest) {
        return Stream.of(
                        Stream.of("presence.csv", "rewards.csv", "ranking.csv").map(contest::result),
                        contest.closing("word").stream(),
                        contest.closing("doubts").stream())
                .flatMap(lines -> lines)
                .toList();
    }

    /** Presence, fees and the passive volume that is rated. */
    private static List<String> records(Contest contest, Set<String> firms) {
        contest.portal.application().finishJobs();
        MonthResult result = contest.portal.shared().months().over(MadeUp.JUNE).result();
        return firms.stream()
                .map(firm -> result.participantsOf(firm).get(0))
                .map(month -> month.outcomes().map(Outcome::measurement).toList() + " "
                        + result.leagues()
                                .get(0)
                                .entry(month.id())
                                .orElseThrow()
                                .passiveVolume())
                .toList();
    }

    private static Map<String, BigDecimal> shownEffect(Contest contest, String firm) {
        String line = contest.closing("word").stream()
                .filter(each -> each.startsWith(firm))
                .findFirst()
                .orElseThrow();
        Map<String, BigDecimal> effect = new TreeMap<>();
        Pattern.compile("([a-z]+) (-?[\\d.]+)")
                .matcher(line)
                .results()
                .forEach(rival -> effect.put(rival.group(1), new BigDecimal(rival.group(2))));
        return effect;
    }

    private static <T> List<T> shuffled(List<T> items, Random random) {
        List<T> copy = new ArrayList<>(items);
        Collections.shuffle(copy, random);
        return copy;
    }
}
