package org.kvant.bench;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.kvant.app.Application;
import org.kvant.bundled.ProgramFiles;
import org.kvant.demo.MadeUpExchange;
import org.kvant.demo.MadeUpFirm;
import org.kvant.market.MoscowTime;
import org.kvant.obligation.Exchange;
import org.kvant.obligation.Obligation;
import org.kvant.obligation.Terms;
import org.kvant.program.Instrument;
import org.kvant.program.Participant;
import org.kvant.program.Programs;
import org.kvant.reference.Workspace;
import org.kvant.service.Actor;
import org.kvant.service.Settings;
import org.kvant.service.upload.Submission;
import org.kvant.testing.TestPortal;

/** A hundred firms with twelve share futures each, in all quanta: 25 rivals in every league. */
final class Crowd {
    static final int FIRMS = 100;
    static final String ADMIN = "admin";
    private static final int INSTRUMENTS = 12;
    private static final String PROGRAM = "share-futures";

    private final LocalDate today;
    private final int count;
    private final YearMonth first;
    private final MadeUpExchange madeUp;
    private long number;

    Crowd(int months) {
        this(months, LocalDate.now(MoscowTime.ZONE), FIRMS, false);
    }

    /** There may be fewer firms, and the first may quote all the program's instruments instead. */
    Crowd(int months, LocalDate today, int count, boolean firstQuotesAll) {
        this.count = count;
        this.today = today;
        first = shownMonth().minusMonths(months - 1);
        List<String> codes = new Programs(ProgramFiles.shipped())
                .nearest(PROGRAM, today).instruments().stream()
                        .map(Instrument::code)
                        .toList();
        List<MadeUpFirm> firms = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            int from = index * INSTRUMENTS % codes.size();
            firms.add(new MadeUpFirm(
                    firm(index),
                    "Made-up firm " + index,
                    0,
                    0,
                    Map.of(
                            PROGRAM,
                            index == 0 && firstQuotesAll
                                    ? ""
                                    : String.join(" ", codes.subList(from, from + INSTRUMENTS)))));
        }
        madeUp = new MadeUpExchange(1, firms, first, today);
    }

    static String firm(int index) {
        return "firm" + index;
    }

    /** The month of the latest reports. */
    YearMonth shownMonth() {
        return YearMonth.from(today.minusDays(4));
    }

    /** Fills a data folder through the upload path, a file of the exchange's for each month. Makes the users. */
    void store(Path workspace, Path data) throws IOException {
        madeUp.writeReference(workspace);
        try (Application application = Application.open(data, Settings.DEFAULT, Clock.systemUTC())) {

            application
                    .uploads()
                    .importer()
                    .load(Actor.SYSTEM, Workspace.read(workspace, Settings.Limits.DEFAULT.readOptions(workspace)));
            for (YearMonth month = first; !month.isAfter(shownMonth()); month = month.plusMonths(1)) {
                Submission submission = new Submission(null, true, false, month + ".zip", null, List.of());
                application
                        .uploads()
                        .submissions()
                        .take(Actor.SYSTEM, submission, new ByteArrayInputStream(reports(month)), -1);
            }
            IntStream.range(0, count)
                    .forEach(index -> application
                            .access()
                            .users()
                            .createWithPassword(
                                    Actor.SYSTEM, firm(index), firm(index), "Made-up trader", TestPortal.PASSWORD));
            application
                    .access()
                    .users()
                    .createWithPassword(Actor.SYSTEM, null, ADMIN, "Made-up admin", TestPortal.PASSWORD);
            application.finishJobs();
        }
    }

    /** The last firm's first date of the shown month, at full volume. */
    BusyDay busyDay() {
        Exchange exchange = madeUp.exchange();
        LocalDate date =
                exchange.market().calendar().tradingDayOf(shownMonth().atDay(1)).orElseThrow();
        Participant participant = exchange.participantsOf(firm(count - 1)).get(0);
        List<BusyDay.Quoted> contracts = exchange.obligations().of(participant, date).stream()
                .map(obligation -> obligation.known().orElseThrow())
                .map(terms -> new BusyDay.Quoted(
                        terms.contract().code(), terms.referencePrice().longValue(), terms.minSize()))
                .distinct()
                .toList();
        return new BusyDay(date, participant.accounts().get(0), contracts);
    }

    private byte[] reports(YearMonth month) throws IOException {
        Exchange exchange = madeUp.exchange();
        StringBuilder orders = new StringBuilder("time,account,contract,order_id,side,action,price,quantity\n");
        StringBuilder trades = new StringBuilder(
                "time,account,contract,trade_id,order_id,liquidity,side,price,quantity,exchange_fee,clearing_fee\n");
        SplittableRandom random = new SplittableRandom(month.hashCode());
        for (LocalDate date : exchange.market().calendar().datesOf(month)) {
            for (Participant participant : date.isBefore(today) ? exchange.participants() : List.<Participant>of()) {
                exchange.obligations()
                        .of(participant, date)
                        .forEach(obligation -> play(participant, obligation, random, orders, trades));
            }
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (StringBuilder file : List.of(orders, trades)) {
                zip.putNextEntry(new ZipEntry(file == orders ? "orders.csv" : "trades.csv"));
                zip.write(file.toString().getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private void play(
            Participant participant,
            Obligation obligation,
            SplittableRandom random,
            StringBuilder orders,
            StringBuilder trades) {
        Terms.Known terms = obligation.known().orElseThrow();
        String where =
                "," + participant.accounts().get(0) + "," + terms.contract().code() + ",";
        String start = time(obligation.startNanos());
        String end = time(obligation.startNanos()
                + (long) (obligation.hours().nanos() * (1 - 0.33 * Math.pow(random.nextDouble(), 3))));
        BigDecimal bid = terms.referencePrice();
        BigDecimal ask = bid.add(
                BigDecimal.valueOf(1 + (long) (terms.limit().initial().doubleValue() * random.nextDouble(0.3, 0.9))));
        for (String side : List.of("buy", "sell")) {
            String rest = (side.equals("buy") ? bid : ask) + "," + terms.minSize() + "\n";
            orders.append(start)
                    .append(where)
                    .append(++number)
                    .append(',')
                    .append(side)
                    .append(",add,")
                    .append(rest);
            orders.append(end)
                    .append(where)
                    .append(number)
                    .append(',')
                    .append(side)
                    .append(",cancel,")
                    .append(rest);
            trades.append(start)
                    .append(where)
                    .append(number)
                    .append(',')
                    .append(number)
                    .append(side.equals("buy") ? ",active," : ",passive,");
            trades.append(side)
                    .append(',')
                    .append(bid)
                    .append(',')
                    .append(random.nextInt(1, 50))
                    .append(',')
                    .append(random.nextInt(20, 900))
                    .append(",15\n");
        }
    }

    private static String time(long nanos) {
        return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(MoscowTime.dateTime(nanos));
    }
}
