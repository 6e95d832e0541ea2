package org.kvant.bench;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.kvant.testing.MadeUp;

/** One firm that moves three bids and three asks in each of twelve futures, from 09:00 to 23:50. A move is two events. */
record BusyDay(LocalDate date, String account, List<Quoted> contracts) {
    private static final int LEVELS = 3;
    private static final long OPEN_MICROS = 9 * 3_600_000_000L;
    private static final long LENGTH_MICROS = (14 * 60 + 50) * 60_000_000L;
    private static final long FIRST_ORDER = 1_900_000_000_000_000_000L;

    private static final List<String> ASSETS =
            List.of("AFKS", "FEES", "IRAO", "MAGN", "MTSI", "PIKK", "RTKM", "TRNF", "SPBE", "MTLR", "PHOR", "VKCO");
    private static final List<Integer> SIZES = List.of(100, 150, 30, 50, 50, 200, 150, 1000, 300, 100, 150, 300);

    static final List<Quoted> FUTURES = IntStream.range(0, ASSETS.size())
            .mapToObj(index -> new Quoted(ASSETS.get(index) + "-9.26", 10_000 + 3_500L * index, SIZES.get(index)))
            .toList();

    record Quoted(String contract, long price, long size) {}

    enum Form {
        PLAIN,
        GZIP,
        FORDLOG,
        QUOTED,
        RUSSIAN,
        FIX
    }

    private record Order(long number, long price, long quantity) {}

    static Path workspace(Path folder, long events, Form form) throws IOException {
        MadeUp exchange = listed().participant(
                        "alder-1,alder,share-futures,A101001," + String.join(" ", ASSETS) + ",,2026-06-02,2026-06-02,");
        FUTURES.forEach(future -> exchange.price(future.contract(), MadeUp.june(1), Long.toString(future.price()), ""));
        Files.createDirectories(log(folder).getParent());
        new BusyDay(MadeUp.june(2), "A101001", FUTURES).write(log(folder), events, form);
        return exchange.writeReference(folder);
    }

    /** An exchange on which these firms must quote the futures all through June. */
    static MadeUp wholeMonth(String... firms) {
        MadeUp exchange = listed();
        FUTURES.forEach(future -> exchange.price(future.contract(), Long.toString(future.price())));
        List.of(firms).forEach(firm -> exchange.enrol(firm, "share-futures", String.join(" ", ASSETS), ""));
        return exchange;
    }

    private static MadeUp listed() {
        MadeUp exchange = new MadeUp();
        ASSETS.forEach(asset -> exchange.contract(asset + "-9.26," + asset + ",future,2026-09-17,1,,"));
        return exchange;
    }

    static Path log(Path workspace) {
        return workspace.resolve("reports/alder/orders");
    }

    void write(Path file, long events, Form form) throws IOException {
        SplittableRandom random = new SplittableRandom(events);
        Order[] resting = new Order[contracts.size() * 2 * LEVELS];
        StringBuilder rows = new StringBuilder(
                form == Form.FIX
                        ? ""
                        : form == Form.FORDLOG
                                ? "n;id_ord;sess_id;isin;amount;amount_rest;id_deal;xstatus;price;moment;dir;action;remove_type;deal_price;client_code;login_from;comment;ext_id;broker_to;broker_to_rts;broker_from_rts;date_exp;id_ord_first;aspref;asp\n"
                                : spelt(form, "time,account,contract,order_id,side,action,price,quantity") + "\n");
        try (FileOutputStream disk = new FileOutputStream(file.toFile())) {
            OutputStream out = new BufferedOutputStream(form == Form.GZIP ? new GZIPOutputStream(disk, 1 << 16) : disk);
            long number = FIRST_ORDER;
            long sequence = 0;
            for (long move = 0; move < events / 2; move++) {
                long micros = OPEN_MICROS + LENGTH_MICROS * move / (events / 2);
                int slot = random.nextInt(resting.length);
                Quoted quoted = contracts.get(slot / (2 * LEVELS));
                boolean buy = slot % 2 == 0;
                long away = 1 + random.nextLong(Math.max(1, quoted.price() * 3 / 1000));
                if (resting[slot] != null) {
                    row(rows, form, ++sequence, micros, quoted.contract(), buy, false, resting[slot]);
                }
                number += random.nextInt(1, 10);
                resting[slot] = new Order(
                        number,
                        quoted.price() + (buy ? -away : away),
                        1 + (long) (quoted.size() * random.nextDouble(0.35, 0.95)));
                row(rows, form, ++sequence, micros, quoted.contract(), buy, true, resting[slot]);
                if (rows.length() > 1 << 16 || move == events / 2 - 1) {
                    out.write(rows.toString().getBytes(StandardCharsets.US_ASCII));
                    rows.setLength(0);
                }
            }
            out.close();
        }
        // Written out now, so that the disk is idle while the clock runs.
        try (FileOutputStream disk = new FileOutputStream(file.toFile(), true)) {
            disk.getFD().sync();
        }
    }

    private void row(
            StringBuilder rows,
            Form form,
            long sequence,
            long micros,
            String contract,
            boolean buy,
            boolean add,
            Order order) {
        if (form == Form.FIX) {
            rows.append(executionReport(sequence, micros, contract, buy, add, order));
        } else if (form == Form.QUOTED || form == Form.RUSSIAN) {
            StringBuilder plain = new StringBuilder();
            row(plain, Form.PLAIN, sequence, micros, contract, buy, add, order);
            String cells = spelt(form, plain.toString().strip());
            int price = cells.lastIndexOf(';');
            rows.append(
                            price < 0
                                    ? cells
                                    : "02.06.2026 " + cells.substring(11, price).replaceFirst("\\.", ",") + ",00"
                                            + cells.substring(price))
                    .append('\n');
        } else if (form == Form.FORDLOG) {
            rows.append(micros % 10_000_000)
                    .append(';')
                    .append(order.number())
                    .append(";7001;")
                    .append(contract)
                    .append(';');
            rows.append(order.quantity())
                    .append(';')
                    .append(add ? order.quantity() : 0)
                    .append(";0;4097;")
                    .append(order.price())
                    .append(".00000;");
            time(rows, date, ' ', micros)
                    .append(buy ? ";1;" : ";2;")
                    .append(add ? 1 : 0)
                    .append(";;;")
                    .append(account)
                    .append(";;quote;;;;;;;;\n");
        } else {
            time(rows, date, 'T', micros)
                    .append(',')
                    .append(account)
                    .append(',')
                    .append(contract)
                    .append(',')
                    .append(order.number());
            rows.append(buy ? ",buy," : ",sell,")
                    .append(add ? "add," : "cancel,")
                    .append(order.price())
                    .append(',')
                    .append(order.quantity())
                    .append('\n');
        }
    }

    private static String spelt(Form form, String plain) {
        return form == Form.QUOTED
                ? '"' + plain.replace(",", "\",\"") + '"'
                : form == Form.RUSSIAN ? plain.replace(',', ';') : plain;
    }

    /** A new or a cancelled order in 23 or 24 fields, after a logger's time. Length and checksum are not true. */
    private String executionReport(long sequence, long micros, String contract, boolean buy, boolean add, Order order) {
        String utc = "20260602-"
                + time(new StringBuilder(), date, 'T', micros - 3 * 3_600_000_000L)
                        .substring(11);
        return (utc + " : 8=FIX.4.4|9=251|35=8|49=FG|56=alder01|34=" + sequence + "|52=" + utc + "000|11="
                        + (add ? "n" : "c") + (order.number() - FIRST_ORDER)
                        + (add ? "" : "|41=n" + (order.number() - FIRST_ORDER)) + "|37=" + order.number() + "|17="
                        + sequence + (add ? "|150=0|39=0" : "|150=4|39=4")
                        + "|1=" + account + "|55=" + contract + (buy ? "|54=1" : "|54=2") + "|38=" + order.quantity()
                        + "|44=" + order.price()
                        + ".00000|336=7001|151=" + (add ? order.quantity() : 0) + "|14=0|6=0|60=" + utc
                        + "000|20008=4097|10=123|\n")
                .replace('|', '\u0001');
    }

    static StringBuilder time(StringBuilder rows, LocalDate date, char separator, long micros) {
        long second = micros / 1_000_000;
        rows.append(date)
                .append(separator)
                .append(Long.toString(100 + second / 3600), 1, 3)
                .append(':');
        rows.append(Long.toString(100 + second / 60 % 60), 1, 3)
                .append(':')
                .append(Long.toString(100 + second % 60), 1, 3);
        return rows.append('.').append(Long.toString(1_000_000 + micros % 1_000_000), 1, 7);
    }
}
