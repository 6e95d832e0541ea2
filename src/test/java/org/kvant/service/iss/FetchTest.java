package org.kvant.service.iss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.service.iss.Fetching.FRIDAY;
import static org.kvant.service.iss.Fetching.FUTURE;
import static org.kvant.service.iss.Fetching.LAST_CLOSE;
import static org.kvant.service.iss.Fetching.OPTION;
import static org.kvant.service.iss.Fetching.usualPrice;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.kvant.market.Contract;
import org.kvant.market.MoscowTime;
import org.kvant.market.Price;
import org.kvant.service.Actor;
import org.kvant.store.iss.FetchStatus;
import org.kvant.testing.IssStandIn;

class FetchTest {
    @AutoClose
    final Fetching kvant = new Fetching();

    @Test
    void theFirstFetchBringsWhatProgramsNeedWithItsPast() {
        FetchStatus status = kvant.start();

        assertThat(status.lastFailure()).isNull();
        assertThat(status.calendarServed()).isFalse();
        assertThat(kvant.market().contracts().all())
                .extracting(Contract::code)
                .containsExactly("BR-6.26", "BR-8.26", "SBER", "Si-6.26", FUTURE, OPTION);
        assertThat(kvant.market().contracts().byCode("BR-6.26"))
                .as("expired, and so no longer listed")
                .contains(Fetching.future("BR-6.26", "BRM6", "2026-06-01", "0.01"));
        assertThat(kvant.market().prices().history(FUTURE)).hasSize(14);
        assertThat(kvant.price(FUTURE, LAST_CLOSE)).contains(usualPrice(LAST_CLOSE));
        assertThat(kvant.market().prices().history(OPTION).keySet()).containsExactly(LAST_CLOSE);
        assertThat(kvant.market().prices().history("NOBODY-9.26")).isEmpty();
        assertThat(kvant.volumes(LAST_CLOSE)).isEqualTo(Map.of(FUTURE, 1_162L, "SBER", 5_000L));
    }

    @Test
    void pollingAndRestartingStoreNothing() {
        kvant.start();
        int receipts = kvant.receipts().size();
        long revision = kvant.portal.shared().exchanges().state().revision();

        kvant.after(Duration.ofMinutes(31));
        kvant.fetchNow();
        kvant.portal.restart();
        FetchStatus status = kvant.after(Duration.ofMinutes(31));

        assertThat(status.lastFailure()).isNull();
        assertThat(kvant.receipts()).hasSize(receipts);
        assertThat(kvant.portal.shared().exchanges().state().revision()).isEqualTo(revision);
        assertThat(kvant.portal.stores().checks().files(null)).hasSize(14);
    }

    @Test
    void itCatchesUpOnEveryMissedDate() {
        kvant.start();
        kvant.upload(
                "participant,firm,program,accounts,instruments,quanta,from,to\nalder-1,alder,usdrub-options,A1,,,2026-06-01,\n");
        kvant.iss.fail(503);
        assertThat(kvant.morningOf(FRIDAY).failures()).isPositive();
        assertThat(kvant.price(FUTURE, FRIDAY.minusDays(1))).isEmpty();

        kvant.iss.recover();
        assertThat(kvant.morningOf(FRIDAY.plusDays(5)).failures()).isZero();

        assertThat(kvant.market().calendar().tradingDates(LAST_CLOSE, FRIDAY.plusDays(4)))
                .hasSize(8)
                .allSatisfy(date -> {
                    assertThat(kvant.price(FUTURE, date)).contains(usualPrice(date));
                    assertThat(kvant.price(OPTION, date)).contains(new BigDecimal(date.getDayOfYear()));
                });
        assertThat(kvant.volumes(FRIDAY)).containsEntry(OPTION, 7L).containsEntry(FUTURE, 1_170L);
    }

    @Test
    void aLateHistoryIsWaitedForWhileTheListingGivesThePrice() {
        kvant.iss.replies().historyThrough(LAST_CLOSE.minusDays(1));
        assertThat(kvant.start().failures()).isZero();
        assertThat(kvant.price(FUTURE, LAST_CLOSE)).contains(usualPrice(LAST_CLOSE));
        assertThat(kvant.volumes(LAST_CLOSE)).isEmpty();

        kvant.iss.replies().price(LAST_CLOSE, FUTURE, "80500");
        kvant.after(Duration.ofMinutes(30));
        assertThat(kvant.price(FUTURE, LAST_CLOSE)).contains(new BigDecimal(80_500));

        kvant.iss
                .replies()
                .historyThrough(LAST_CLOSE)
                .prices(List.of(new Price(LAST_CLOSE, FUTURE, new BigDecimal(81_000), BigDecimal.TEN)));
        kvant.after(Duration.ofMinutes(30));

        assertThat(kvant.price(FUTURE, LAST_CLOSE)).contains(new BigDecimal(81_000));
        assertThat(kvant.market().prices().intraday(FUTURE, LAST_CLOSE)).contains(BigDecimal.TEN);
        assertThat(kvant.volumes(LAST_CLOSE)).containsKey(FUTURE);
    }

    @Test
    void aListingDoesNotUndoTheHistory() {
        kvant.start();
        kvant.iss.fail(
                "forts/securities.json?iss.meta=off&iss.only",
                99,
                IssStandIn.altered(body -> body.replace("80162", "1")));
        int receipts = kvant.receipts().size();

        assertThat(kvant.fetchNow().failures()).isZero();

        assertThat(kvant.price(FUTURE, LAST_CLOSE)).contains(usualPrice(LAST_CLOSE));
        assertThat(kvant.receipts()).hasSize(receipts);
    }

    @Test
    void aDateWithALostPageIsNotStoredAndTheOtherMarketsGoOn() {
        kvant.start();
        LocalDate tuesday = FRIDAY.minusDays(3);
        kvant.iss.fail("forts/securities.json?iss.meta=off&date=" + tuesday + "&start=2", 99, IssStandIn.status(500));

        FetchStatus status = kvant.morningOf(FRIDAY);

        assertThat(status.lastFailure().cause().toString()).contains("date=2026-06-16&start=2", "HTTP 500");
        assertThat(kvant.price("BR-8.26", tuesday)).as("of the first page").isEmpty();
        assertThat(kvant.volumes(tuesday)).containsOnlyKeys("SBER");

        kvant.iss.recover();
        assertThat(kvant.after(Duration.ofMinutes(1)).failures()).isZero();
        assertThat(kvant.price("BR-8.26", tuesday)).isPresent();
        assertThat(kvant.volumes(tuesday)).containsOnlyKeys("SBER", FUTURE);
    }

    @Test
    void aFetchThatIsCutOffGoesOnAfterARestart() {
        kvant.start();
        CountDownLatch never = new CountDownLatch(1);
        kvant.iss.fail("date=2026-06-17", 1, (exchange, body) -> never.await());
        kvant.portal.clock().set(FRIDAY.atTime(6, 0).toInstant(MoscowTime.ZONE));
        Fetching.await(() -> kvant.iss.requests().stream().anyMatch(request -> request.contains("date=2026-06-17")));

        kvant.portal.restart();

        assertThat(kvant.fetched().lastFailure()).isNull();
        assertThat(kvant.market().prices().history(FUTURE)).hasSize(18);
        assertThat(kvant.portal.stores().checks().files(null)).hasSize(18);
    }

    @Test
    void aClosedMonthGainsOnlyTheLastPricesThatTheNextOneNeeds() {
        kvant.start();
        LocalDate last = LocalDate.parse("2026-06-30");
        kvant.iss.fail(503);
        kvant.morningOf(last.plusDays(2));
        kvant.portal.shared().freezer().freeze(Actor.SYSTEM, YearMonth.from(last), () -> {});

        kvant.iss.recover();
        assertThat(kvant.morningOf(last.plusDays(3)).failures()).isZero();
        assertThat(kvant.price(FUTURE, last.minusDays(1))).isEmpty();
        assertThat(kvant.volumes(last)).isEmpty();
        assertThat(kvant.portal
                        .shared()
                        .exchanges()
                        .of(YearMonth.from(last))
                        .market()
                        .prices()
                        .settlement(FUTURE, last))
                .isEmpty();

        kvant.iss.replies().price(last, FUTURE, "1");
        kvant.fetchNow();
        assertThat(kvant.price(FUTURE, last)).contains(usualPrice(last));
    }

    @Test
    void aCloseInTheMiddleOfAFetchIsNoFailure() {
        kvant.start();
        LocalDate last = LocalDate.parse("2026-06-30");
        kvant.morningOf(last);
        kvant.iss.fail("TQBR/securities.json?iss.meta=off&date=" + last, 1, (exchange, body) -> {
            kvant.portal.shared().freezer().freeze(Actor.SYSTEM, YearMonth.from(last), () -> {});
            IssStandIn.altered(same -> same).answer(exchange, body);
        });

        assertThat(kvant.morningOf(last.plusDays(1)).failures()).isZero();
        assertThat(kvant.portal.shared().exchanges().isOpen(last)).isFalse();
        assertThat(kvant.price(FUTURE, last)).contains(usualPrice(last));
    }

    @Test
    void aFutureThatCannotBeNumberedHoldsItsDatesBackUntilAnAdminListsIt() {
        kvant.iss.fail("securities/BRM6", 99, IssStandIn.altered(body -> body.replace("BR-6.26", "BR-6.16")));
        assertThat(kvant.start().lastFailure().cause().toString()).contains("BR-6.26", "Add this contract");
        assertThat(kvant.price("BR-8.26", LocalDate.parse("2026-05-29"))).isEmpty();

        kvant.upload("contract,asset,kind,expiry,tick,strike,underlying\nBR-6.26,BR,future,2026-06-01,0.01,,\n");

        assertThat(kvant.after(Duration.ofMinutes(1)).failures()).isZero();
        assertThat(kvant.price("BR-6.26", LocalDate.parse("2026-05-29"))).contains(new BigDecimal(69));
    }
}
