package org.kvant.iss;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kvant.iss.IssFailure.Kind;
import org.kvant.market.Session;
import org.kvant.text.Message;

/** All that Kvant asks of ISS. A list is given whole or not at all. */
public record IssQueries(IssClient client) {
    public static final String CALENDAR = "calendars/futures.json";

    /** A date of the calendar, with no session if the market is closed. */
    public record Day(LocalDate date, @Nullable Session session) {}

    /** A row of the daily history. The long code and the asset are empty where the market's history has none. */
    public record Traded(String shortCode, String code, String asset) {}

    /** With no pages if ISS has nothing of the date yet. */
    public record History(List<IssPage> pages, List<Traded> contracts) {}

    /** The contracts that trade now, with the last settlement prices. Of marketdata only the date is of use. */
    public List<IssPage> listing(IssMarket market) {
        String query = market.path()
                + "?iss.meta=off&iss.only=securities,marketdata,dataversion&marketdata.columns=SECID,TRADE_SESSION_DATE";
        List<IssPage> pages =
                IssPaging.read(client, query, "securities", "SECID", "BOARDID").pages();
        if (pages.isEmpty()) {
            throw new IssFailure(market.path(), Kind.BAD_REPLY, Message.of("fetch.empty-list"));
        }
        return pages;
    }

    /** Of one asset, or with none of the whole market. */
    public History history(IssMarket market, LocalDate date, @Nullable String asset) {
        String query = "history/" + market.path() + "?iss.meta=off&date=" + date
                + (asset == null ? "" : "&assetcode=" + encoded(asset));
        IssPaging.Whole whole =
                IssPaging.read(client, query, "history", "SECID", "SHORTNAME", "ASSETCODE", "TRADEDATE");
        if (whole.rows().stream().anyMatch(row -> !row.get(3).equals(date.toString()))) {
            throw new IssFailure(query, Kind.BAD_REPLY, Message.of("fetch.other-date"));
        }
        return new History(
                whole.pages(),
                whole.rows().stream()
                        .map(row -> new Traded(row.get(0), row.get(1), row.get(2)))
                        .toList());
    }

    /** From the contract's description, which outlives its listing. A short code of another decade's gives none. */
    public LocalDate lastTradingDate(Traded contract) {
        String query = "securities/" + encoded(contract.shortCode()) + ".json?iss.meta=off&iss.only=description";
        List<List<String>> rows = IssTable.read(new IssPage(query, client.get(query)), "description", "NAME", "VALUE")
                .orElse(List.of());
        return rows.stream()
                .filter(row -> row.get(0).equals("LSTTRADE") && rows.contains(List.of("SHORTNAME", contract.code())))
                .map(row -> date(query, row.get(1)))
                .findFirst()
                .orElseThrow(
                        () -> new IssFailure(query, Kind.BAD_REPLY, Message.of("fetch.undescribed", contract.code())));
    }

    /** The dates of the derivatives market that ISS knows, from this one to the end of its year. */
    public List<Day> calendar(LocalDate from) {
        LocalDate till = from.withDayOfYear(from.lengthOfYear());
        String query = CALENDAR + "?iss.meta=off&iss.only=off_days&show_all_days=1&from=" + from + "&till=" + till;
        return IssPaging.read(client, query, "off_days", "TRADEDATE", "IS_TRADED", "REASON").rows().stream()
                .filter(row -> !row.get(1).isEmpty())
                .map(row -> new Day(date(query, row.get(0)), session(query, row.get(1), row.get(2))))
                .filter(day -> !day.date().isBefore(from) && !day.date().isAfter(till))
                .toList();
    }

    private static @Nullable Session session(String query, String traded, String reason) {
        return switch (traded) {
            case "0" -> null;
            case "1" -> reason.equals("W") ? Session.WEEKEND : Session.TRADING;
            default -> throw new IssFailure(query, Kind.BAD_REPLY, Message.of("fetch.malformed"));
        };
    }

    private static LocalDate date(String query, String text) {
        try {
            return LocalDate.parse(text);
        } catch (DateTimeException e) {
            throw new IssFailure(query, Kind.BAD_REPLY, Message.of("fetch.malformed"));
        }
    }

    private static String encoded(String code) {
        return URLEncoder.encode(code, StandardCharsets.UTF_8).replace("+", "%20");
    }
}
