package org.kvant.demo;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import org.kvant.market.MoscowTime;
import org.kvant.service.Actor;
import org.kvant.service.today.Streams;
import org.kvant.text.Refusal;

/** The made-up firms' robots. Each streams its order log of today as the clock reaches the rows. */
public final class LiveSession {
    private static final String STREAM = "robot.log";

    private final Streams streams;
    private final Clock clock;
    private final LocalDate date;
    private final Map<MadeUpFirm, NavigableMap<Long, String>> unsent = new LinkedHashMap<>();
    private final Map<MadeUpFirm, Long> offsets = new HashMap<>();

    public LiveSession(MadeUpExchange exchange, Streams streams, Clock clock) {
        this.streams = streams;
        this.clock = clock;
        LocalDateTime now = LocalDateTime.ofInstant(clock.instant(), MoscowTime.ZONE);
        date = now.toLocalDate();
        for (MadeUpFirm firm : MadeUpFirm.ALL) {
            NavigableMap<Long, String> rows = exchange.liveOrders(firm, now);
            rows.put(0L, DayLog.ORDER_HEADER);
            unsent.put(firm, rows);
        }
    }

    public void step() {
        LocalDateTime now = LocalDateTime.ofInstant(clock.instant(), MoscowTime.ZONE);
        if (now.toLocalDate().equals(date)) {
            unsent.forEach((firm, rows) -> {
                Map<Long, String> due = rows.headMap(MoscowTime.nanos(now), true);
                if (!due.isEmpty()) {
                    send(firm, String.join("", due.values()));
                    due.clear();
                }
                send(firm, "");
            });
        }
    }

    private void send(MadeUpFirm firm, String rows) {
        Actor robot = new Actor(Actor.Kind.SYSTEM, 0, STREAM, firm.id());
        InputStream bytes = new ByteArrayInputStream(rows.getBytes(StandardCharsets.UTF_8));
        try {
            offsets.put(
                    firm,
                    streams.append(robot, STREAM, offsets.getOrDefault(firm, 0L), bytes)
                            .offset());
        } catch (Refusal finishedByTheVisitor) {
            offsets.remove(firm);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
