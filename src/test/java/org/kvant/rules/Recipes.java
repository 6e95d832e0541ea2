package org.kvant.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.testing.MadeUp.june;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.kvant.testing.Evaluated;
import org.kvant.testing.MadeUp;

/** The manual's recipes, each with a made-up June of 21 trading dates for the firms alder and birch. */
public final class Recipes {
    public static final List<String> IDS = List.of("perpetuals", "weekly-options", "share-liquidity");
    private static final List<LocalDate> EXPIRIES =
            List.of(june(4), june(11), june(18), june(25), LocalDate.of(2026, 7, 2));

    private Recipes() {}

    public static String text(String id) {
        Matcher recipe = Pattern.compile("```yaml\n(id: " + id + "\n.*?)```", Pattern.DOTALL)
                .matcher(Uncheck.get(() -> Files.readString(Path.of("docs/programs.md"))));
        assertThat(recipe.find()).isTrue();
        return recipe.group(1);
    }

    public static Evaluated evaluate(Path workspace, Path scratch, List<String> programs, String... options)
            throws IOException {
        Path folder = Files.createTempDirectory(scratch, "programs");
        for (int index = 0; index < programs.size(); index++) {
            Files.writeString(folder.resolve(index + ".yaml"), programs.get(index));
        }
        return Evaluated.of(
                workspace,
                scratch,
                Stream.concat(Stream.of("--programs", folder.toString()), Stream.of(options))
                        .toArray(String[]::new));
    }

    /**
     * No price is known. Alder quotes both all day, but gold too wide on the first 4 dates, and pays 20,000 a day in each.
     * Birch has gold too wide on the first 5, quotes the index for 70% of each day, and pays 1,000 a day in each.
     */
    public static MadeUp perpetuals(MadeUp exchange) {
        exchange.contract("GOLDF,GOLDF,future,2100-01-01,0.01,,")
                .contract("GOLDF-9.26,GOLDF,future,2026-09-17,0.01,,")
                .contract("INDEXF,INDEXF,future,,0.5,,")
                .participant("alder-1,alder,perpetuals,ALDER,,,2026-01-01,,")
                .participant("birch-1,birch,perpetuals,BIRCH,,,2026-01-01,,");
        for (LocalDate date : MadeUp.TRADING_DATES) {
            int index = MadeUp.TRADING_DATES.indexOf(date);
            exchange.quote("alder", "GOLDF", date, "10:00", "18:00", "100", index < 4 ? "100.05" : "100.04", 100)
                    .quote("alder", "INDEXF", date, "10:00", "18:00", "100", "102", 20)
                    .quote("birch", "GOLDF", date, "10:00", "18:00", "100", index < 5 ? "100.05" : "100.04", 100)
                    .quote("birch", "INDEXF", date, "10:00", "15:36", "100", "102", 20);
            for (String contract : List.of("GOLDF", "INDEXF")) {
                exchange.active("alder", contract, date, "12:00", 1, "20000")
                        .active("birch", contract, date, "12:00", 1, "1000");
            }
        }
        return exchange;
    }

    /** Both quote all day, but alder for only 5 of the 8 hours on the 1st, and with no put on the 2nd. */
    public static MadeUp weeklyOptions(MadeUp exchange) {
        exchange.future("IDX-9.26", "IDX", "2026-09-17", "1", "3020")
                .participant("alder-2,alder,weekly-options,ALDER,,,2026-01-01,,")
                .participant("birch-2,birch,weekly-options,BIRCH,,,2026-01-01,,");
        for (String kind : List.of("call", "put")) {
            EXPIRIES.forEach(expiry ->
                    exchange.contract("%s-%s,IDX,%s,%s,2,3000,IDX-9.26".formatted(kind, expiry, kind, expiry)));
            for (LocalDate date : MadeUp.TRADING_DATES) {
                exchange.quote("birch", weekly(kind, date), date, "10:00", "18:00", "50", "60", 10);
                if (kind.equals("call") || !date.equals(june(2))) {
                    exchange.quote(
                            "alder",
                            weekly(kind, date),
                            date,
                            "10:00",
                            date.equals(june(1)) ? "15:00" : "18:00",
                            "50",
                            "60",
                            10);
                }
            }
        }
        return exchange;
    }

    /** Alder is short 300 calls and birch long 100. Birch's many monthly calls are not obliged. */
    public static String openInterest(List<LocalDate> dates) {
        return dates.stream()
                .map(date -> "%1$s,alder,%2$s,-300\n%1$s,BIRCH,%2$s,100\n%1$s,BIRCH,call-2026-06-18,9000\n"
                        .formatted(date, weekly("call", date)))
                .collect(Collectors.joining("", "date,account,contract,open_interest\n", ""));
    }

    private static String weekly(String kind, LocalDate date) {
        return kind + "-"
                + EXPIRIES.stream()
                        .filter(expiry -> !expiry.isBefore(date) && !expiry.equals(june(18)))
                        .findFirst()
                        .orElseThrow();
    }

    /**
     * Alder bids 500,000 at 100.00 and 508,980 at 99.80 in MILL, but only 499,000 there on the 1st and the 2nd. On the 2nd it
     * trades the sufficient volume. Its passive trades are 100 shares a day, and birch's in MINE 50, for a fee of 10.
     */
    public static MadeUp shares(MadeUp exchange) {
        exchange.share("MILL")
                .share("MINE")
                .participant("alder-3,alder,share-liquidity,ALDER,MILL,,2026-01-01,,")
                .participant("birch-3,birch,share-liquidity,BIRCH,MINE,,2026-01-01,,");
        for (LocalDate date : MadeUp.TRADING_DATES) {
            exchange.quote("alder", "MILL", date, "10:00", "18:00", "100.00", "100.20", 5_000)
                    .quote(
                            "alder",
                            "MILL",
                            date,
                            "10:00",
                            "18:00",
                            "99.80",
                            "100.25",
                            date.isAfter(june(2)) ? 5_100 : 5_000)
                    .quote("birch", "MINE", date, "10:00", "18:00", "100.00", "101.00", 5_000)
                    .passive("alder", "MILL", date, "12:00", 100, "10")
                    .passive("birch", "MINE", date, "12:00", 50, "10");
        }
        return exchange.active("alder", "MILL", june(2), "13:00", 49_900, "0");
    }
}
