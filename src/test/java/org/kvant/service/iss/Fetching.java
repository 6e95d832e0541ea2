package org.kvant.service.iss;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.kvant.bundled.ShippedCalendar;
import org.kvant.market.Contract;
import org.kvant.market.ContractCodes;
import org.kvant.market.ContractKind;
import org.kvant.market.Lot;
import org.kvant.market.Market;
import org.kvant.market.MoscowTime;
import org.kvant.service.Actor;
import org.kvant.store.iss.FetchStatus;
import org.kvant.store.reference.ReferenceReceiptStore;
import org.kvant.testing.IssStandIn;
import org.kvant.testing.Reply;
import org.kvant.testing.TestPortal;
import org.kvant.trust.MarketVolume;

/** A portal that fetches from a stand-in with a small market. It starts on Monday 15 June 2026. */
final class Fetching implements AutoCloseable {
    static final String FUTURE = "Si-9.26";
    static final String OPTION = "Si-9.26M170926CA80000";
    static final LocalDate FRIDAY = LocalDate.parse("2026-06-19");

    /** Friday the 12th is a holiday. */
    static final LocalDate LAST_CLOSE = LocalDate.parse("2026-06-11");

    final IssStandIn iss = new IssStandIn(LocalDate.parse("2026-06-15"));
    TestPortal portal;

    Fetching() {
        iss.replies()
                .pageSize(2)
                .contracts(List.of(
                        future("Si-6.26", "SiM6", "2026-06-18", "1"),
                        future(FUTURE, "SiU6", "2026-09-17", "1"),
                        future("BR-6.26", "BRM6", "2026-06-01", "0.01"),
                        future("BR-8.26", "BRQ6", "2026-08-03", "0.01"),
                        future("NOBODY-9.26", "NBU6", "2026-09-17", "1"),
                        new Contract(
                                OPTION,
                                "Si",
                                ContractKind.CALL,
                                LocalDate.parse("2026-09-17"),
                                BigDecimal.ONE,
                                new BigDecimal(80_000),
                                FUTURE,
                                "Si80000BI6",
                                List.of()),
                        share(new Lot(null, 10))));
        for (LocalDate date : ShippedCalendar.under(new TreeSet<>(), Map.of())
                .tradingDates(LocalDate.parse("2026-05-25"), LocalDate.parse("2026-07-31"))) {
            iss.replies()
                    .price(date, FUTURE, Integer.toString(80_000 + date.getDayOfYear()))
                    .price(date, OPTION, Integer.toString(date.getDayOfYear()))
                    .price(date, "BR-8.26", "70.5")
                    .price(date, "NOBODY-9.26", "5")
                    .volume(date, FUTURE, 1_000 + date.getDayOfYear())
                    .volume(date, OPTION, 7)
                    .volume(date, "SBER", 5_000);
        }
        iss.replies().price(LocalDate.parse("2026-05-29"), "BR-6.26", "69");
    }

    static Contract future(String code, String shortCode, String expiry, String tick) {
        return new Contract(
                code,
                ContractCodes.asset(code),
                ContractKind.FUTURE,
                LocalDate.parse(expiry),
                new BigDecimal(tick),
                null,
                null,
                shortCode,
                List.of());
    }

    static Contract share(Lot lot) {
        return new Contract(
                "SBER", "SBER", ContractKind.SHARE, null, new BigDecimal("0.01"), null, null, null, List.of(lot));
    }

    static BigDecimal usualPrice(LocalDate date) {
        return new BigDecimal(80_000 + date.getDayOfYear());
    }

    /** Returns after the first fetch. */
    FetchStatus start() {
        portal = new TestPortal(iss.settings());
        iss.replies().today(() -> MoscowTime.today(portal.clock()));
        return fetched();
    }

    /** Moves the clock to the morning of a date, and waits for the fetch that this brings about. */
    FetchStatus morningOf(LocalDate date) {
        portal.clock().set(date.atTime(6, 0).toInstant(MoscowTime.ZONE));
        return fetched();
    }

    FetchStatus after(Duration time) {
        portal.clock().advance(time);
        return fetched();
    }

    FetchStatus fetchNow() {
        state().fetchNow(Actor.SYSTEM);
        return fetched();
    }

    FetchStatus fetched() {
        Instant now = portal.clock().instant();
        await(() -> {
            FetchState.Shown shown = state().shown(Actor.SYSTEM).orElseThrow();
            FetchStatus status = shown.status();
            return !shown.busy()
                    && now.equals(
                            status.failures() == 0
                                    ? status.succeededAt()
                                    : status.lastFailure().at());
        });
        return portal.stores().iss().status();
    }

    static void await(BooleanSupplier done) {
        for (int tries = 0; !done.getAsBoolean(); tries++) {
            assertThat(tries).as("waiting for a fetch").isLessThan(6_000);
            LockSupport.parkNanos(20_000_000);
        }
    }

    Market market() {
        return portal.shared().exchanges().current().market();
    }

    Optional<BigDecimal> price(String contract, LocalDate date) {
        return market().prices().settlement(contract, date);
    }

    Map<String, Long> volumes(LocalDate date) {
        return portal.stores().checks().volumes(date, date).stream()
                .collect(Collectors.toMap(MarketVolume::contract, MarketVolume::volume));
    }

    List<ReferenceReceiptStore.Numbered> receipts() {
        return portal.stores().referenceReceipts().page("", 0, 1_000);
    }

    /** As an admin's file, which may overwrite. */
    void upload(String table) {
        Reply reply =
                portal.api(null).postBytes("/api/v1/reference?overwrite=true", table.getBytes(StandardCharsets.UTF_8));
        assertThat(reply.status()).as("%s", reply).isEqualTo(200);
    }

    private FetchState state() {
        return portal.application().admin().fetchState();
    }

    @Override
    public void close() throws IOException {
        if (portal != null) {
            portal.close();
        }
        iss.close();
    }
}
