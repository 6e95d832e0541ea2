package org.kvant.bench;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.kvant.bundled.ProgramFiles;
import org.kvant.bundled.ShippedCalendar;
import org.kvant.market.Contract;
import org.kvant.market.ContractKind;
import org.kvant.market.Price;
import org.kvant.market.TradingCalendar;
import org.kvant.program.Instrument;

/** A made-up derivatives market of the real one's size, in which series expire and are listed every week. */
final class WholeMarket {
    static final TradingCalendar CALENDAR = ShippedCalendar.under(new TreeSet<>(), Map.of());

    private static final int FUTURE_ASSETS = 125;
    private static final int OPTION_ASSETS = 50;
    private static final int SI_STRIKES = 170;
    private static final int OTHER_STRIKES = 35;
    private static final int STRIKE_STEP = 500;
    private static final int CENTRE = 80_000;
    private static final DateTimeFormatter IN_CODE = DateTimeFormatter.ofPattern("ddMMyy");

    private final List<String> assets;

    WholeMarket() {
        Stream<String> named = ProgramFiles.shipped().stream()
                .flatMap(version -> version.program().instruments().stream())
                .filter(instrument -> instrument.kind() != Instrument.Kind.SHARE)
                .map(Instrument::asset);
        assets = Stream.of(
                        Stream.of("Si"),
                        named,
                        IntStream.range(0, FUTURE_ASSETS).mapToObj(at -> "OTHER" + at))
                .flatMap(each -> each)
                .distinct()
                .limit(FUTURE_ASSETS)
                .toList();
    }

    /** What a portal with the shipped programs keeps of the session's replies. */
    List<Contract> needed(LocalDate session) {
        return Stream.concat(futures(session).stream(), options("Si", session).stream())
                .toList();
    }

    /** Within one per cent of one level, but for a jump on a few dates. */
    static Price price(Contract contract, LocalDate date) {
        SplittableRandom random = new SplittableRandom(contract.code().hashCode() * 31L + date.toEpochDay());
        double level = contract.kind().isOption() ? 1_000 : CENTRE;
        double move = random.nextInt(40) == 0 ? 0.05 : 0.01;
        return new Price(
                date,
                contract.code(),
                BigDecimal.valueOf(Math.round(level * (1 + random.nextDouble(-move, move)))),
                null);
    }

    /** The futures' and the options' replies, each with its block of market data, in one archive. */
    byte[] replies(LocalDate session) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("futures.json"));
            zip.write(reply(futures(session), session));
            zip.putNextEntry(new ZipEntry("options.json"));
            zip.write(reply(options(session), session));
        }
        return bytes.toByteArray();
    }

    List<Contract> options(LocalDate session) {
        return assets.stream()
                .limit(OPTION_ASSETS)
                .flatMap(asset -> options(asset, session).stream())
                .toList();
    }

    private List<Contract> futures(LocalDate session) {
        List<Contract> futures = new ArrayList<>();
        for (String asset : assets) {
            monthly(session)
                    .filter(expiry -> asset.equals("BR") || expiry.getMonthValue() % 3 == 0)
                    .limit(4)
                    .forEach(expiry -> futures.add(new Contract(
                            future(asset, expiry),
                            asset,
                            ContractKind.FUTURE,
                            expiry,
                            BigDecimal.ONE,
                            null,
                            null,
                            asset + "F" + IN_CODE.format(expiry),
                            List.of())));
        }
        return futures;
    }

    private static List<Contract> options(String asset, LocalDate session) {
        SortedSet<LocalDate> expiries = new TreeSet<>();
        Stream.iterate(session.with(TemporalAdjusters.nextOrSame(DayOfWeek.THURSDAY)), week -> week.plusWeeks(1))
                .limit(4)
                .forEach(expiries::add);
        monthly(session).limit(4).forEach(expiries::add);
        monthly(session)
                .filter(expiry -> expiry.getMonthValue() % 3 == 0)
                .limit(3)
                .forEach(expiries::add);
        int strikes = asset.equals("Si") ? SI_STRIKES : OTHER_STRIKES;
        List<Contract> options = new ArrayList<>();
        for (LocalDate expiry : expiries) {
            String future = future(
                    asset,
                    monthly(expiry)
                            .filter(last -> last.getMonthValue() % 3 == 0)
                            .findFirst()
                            .orElseThrow());
            for (int rung = -strikes / 2; rung < strikes - strikes / 2; rung++) {
                int strike = CENTRE + rung * STRIKE_STEP;
                for (ContractKind kind : List.of(ContractKind.CALL, ContractKind.PUT)) {
                    String terms = IN_CODE.format(expiry) + kind.name().charAt(0) + "A" + strike;
                    options.add(new Contract(
                            future + "M" + terms,
                            asset,
                            kind,
                            expiry,
                            BigDecimal.ONE,
                            BigDecimal.valueOf(strike),
                            future,
                            asset + terms,
                            List.of()));
                }
            }
        }
        return options;
    }

    private static Stream<LocalDate> monthly(LocalDate from) {
        return Stream.iterate(from, date -> date.plusMonths(1))
                .map(date -> date.with(TemporalAdjusters.dayOfWeekInMonth(3, DayOfWeek.THURSDAY)))
                .filter(expiry -> !expiry.isBefore(from));
    }

    private static String future(String asset, LocalDate expiry) {
        return asset + "-" + expiry.getMonthValue() + "." + expiry.getYear() % 100;
    }

    private static byte[] reply(List<Contract> contracts, LocalDate session) {
        LocalDate close = CALENDAR.tradingDateBefore(session).orElseThrow();
        StringJoiner securities = new StringJoiner(",\n");
        StringJoiner quotes = new StringJoiner(",\n");
        for (Contract each : contracts) {
            boolean option = each.kind().isOption();
            String start = "[\"%s\", \"%s\", ".formatted(each.shortCode(), option ? "ROPD" : "RFUD");
            securities.add(start
                    + "\"%s\", \"Made-up contract %1$s\", \"%s\", \"%s\", \"%3$s\", 1, %s, %s, %s, 0, 120, 1.0, 5120.5]"
                            .formatted(
                                    each.code(),
                                    each.asset(),
                                    each.expiry(),
                                    price(each, close).settlement(),
                                    option ? "\"" + each.kind().name().charAt(0) + "\"" : null,
                                    each.strike()));
            quotes.add(
                    start + "0, 0, 0, null, 0, 0, 0, 0, \"09:00:00\", \"%s 09:00:00\", \"%1$s\"]".formatted(session));
        }
        return """
                {"securities": {"columns": ["SECID", "BOARDID", "SHORTNAME", "SECNAME", "ASSETCODE", "LASTTRADEDATE",
                "LASTDELDATE", "MINSTEP", "PREVSETTLEPRICE", "OPTIONTYPE", "STRIKE", "DECIMALS", "PREVOPENPOSITION",
                "STEPPRICE", "IMBUY"], "data": [%s]},
                "marketdata": {"columns": ["SECID", "BOARDID", "BID", "OFFER", "LAST", "SETTLEPRICE", "NUMTRADES", "VOLTODAY",
                "VALTODAY", "OPENPOSITION", "UPDATETIME", "SYSTIME", "TRADE_SESSION_DATE"], "data": [%s]}}""".formatted(securities, quotes).getBytes(StandardCharsets.UTF_8);
    }
}
