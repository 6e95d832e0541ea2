package org.kvant.service.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.kvant.testing.MadeUp.june;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kvant.app.Stores;
import org.kvant.demo.MadeUpExchange;
import org.kvant.demo.MadeUpFirm;
import org.kvant.market.Contract;
import org.kvant.market.ContractKind;
import org.kvant.market.Contracts;
import org.kvant.market.DateSpan;
import org.kvant.market.Market;
import org.kvant.market.Price;
import org.kvant.market.Session;
import org.kvant.obligation.Exchange;
import org.kvant.obligation.Reach;
import org.kvant.program.Participant;
import org.kvant.service.Actor;
import org.kvant.testing.MadeUp;
import org.kvant.testing.TestPortal;

class ReachTest {
    private static final YearMonth MAY = YearMonth.of(2026, 5);
    private static final List<MadeUpFirm> FIRMS = List.of(
            new MadeUpFirm("alder", "Alder", 0, 0, Map.of("metals", "")),
            new MadeUpFirm("birch", "Birch", 0, 0, Map.of("usdrub-options", "")),
            new MadeUpFirm("cedar", "Cedar", 0, 0, Map.of("brent-gold-silver", "")),
            new MadeUpFirm("elm", "Elm", 0, 0, Map.of("share-futures", "MAGN")));
    private static final List<LocalDate> DATES =
            MadeUp.CALENDAR.sessions().subMap(june(8), true, june(23), true).keySet().stream()
                    .toList();

    @AutoClose
    private final TestPortal portal = new TestPortal();

    @TempDir
    private Path workspace;

    @BeforeEach
    void storeAnOrderAndATradeOfEachFirmOnEachDate() {
        MadeUpExchange madeUp = new MadeUpExchange(1, FIRMS, MAY, june(30));
        Exchange exchange = madeUp.exchange();
        MadeUp reports = new MadeUp();
        for (MadeUpFirm firm : FIRMS) {
            Participant participant = exchange.participantsOf(firm.id()).get(0);
            String account = participant.accounts().get(0);
            for (LocalDate date : DATES) {
                exchange.obligations().of(participant, date).stream()
                        .findFirst()
                        .ifPresent(obligation -> {
                            String where = date + "T11:00:00," + account + ","
                                    + obligation.contract().orElseThrow().code() + ",";
                            reports.order(firm.id(), where + date.toEpochDay() + ",buy,add,10,1,limit")
                                    .trade(firm.id(), where + date.toEpochDay() + ",7,5,buy,10,1,1,0,limit");
                        });
            }
        }
        reports.write(workspace);
        madeUp.writeReference(workspace);
        MadeUp.load(workspace, portal);
    }

    @Test
    void aFullRemeasureFindsNothingLeftAfterAnyChange() {
        SplittableRandom random = new SplittableRandom(17);
        int remeasured = 0;
        for (int step = 0; step < 70; step++) {
            long before = resultsRevision();
            String what = change(random);
            portal.application().finishJobs();
            remeasured += resultsRevision() == before ? 0 : 1;
            Exchange exchange = exchange();
            for (MadeUpFirm firm : FIRMS) {
                assertThat(DATES)
                        .as("%s after step %d, %s", firm.id(), step, what)
                        .allMatch(date -> portal.shared().days().isCurrent(exchange, firm.id(), date));
            }
        }
        assertThat(remeasured).isGreaterThan(20);

        // A new process holds nothing that was kept from one state to the next.
        long revision = resultsRevision();
        List<Contract> contracts = exchange().market().contracts().all();
        portal.restart();
        portal.stores().database().write(() -> portal.shared().changes().remeasure(null, DateSpan.ALL));
        portal.application().finishJobs();
        assertThat(resultsRevision()).isEqualTo(revision);
        assertThat(exchange().market().contracts().all()).isEqualTo(contracts);
    }

    @Test
    void aPriceReachesItsProgramUntilTheNextTradingDayOrForTheLifeOfAWatchedContract() {
        assertThat(reachOfPrice("MAGN-6.26")).isEqualTo(Map.of("elm", new DateSpan(june(5), june(8))));
        assertThat(reachOfPrice("Si-6.26")).isEqualTo(Map.of("birch", new DateSpan(june(5), june(8))));
        assertThat(reachOfPrice("PLT-6.26")).isEqualTo(Map.of("alder", new DateSpan(june(5), june(18))));
        assertThat(reachOfPrice("RTS-6.26")).isEmpty();
    }

    @Test
    void aFarContractHasNoDateReplayed() {
        long revision = resultsRevision();
        apply(
                () -> portal.stores().market().saveContracts(List.of(farFuture("MAGN"))),
                () -> assertThat(portal.stores().unchecked().of("elm")).isEmpty());
        // Its trades would count towards a volume, had the firm made any.
        apply(
                () -> portal.stores().market().saveContracts(List.of(farFuture("GOLD"))),
                () -> assertThat(portal.stores().unchecked().of("cedar")).isNotEmpty());
        portal.application().finishJobs();

        assertThat(resultsRevision()).isEqualTo(revision);
        assertThat(portal.stores().unchecked().of("cedar")).isEmpty();
    }

    @Test
    void whatARolledBackChangeSawIsNotServedAfterIt() {
        portal.restart();
        Exchange before = exchange();
        assertThatThrownBy(() -> portal.shared().changes().apply(() -> {
                    portal.stores().prices().merge(List.of(new Price(june(2), "PLT-6.26", BigDecimal.ONE, null)));
                    portal.stores().market().deleteContract("PLT-9.26");
                    assertThat(exchange()
                                    .market()
                                    .prices()
                                    .history("PLT-6.26")
                                    .get(june(2))
                                    .settlement())
                            .isEqualTo("1");
                    assertThat(before.market().prices().settlement("PLT-6.26", june(2)))
                            .get()
                            .isNotEqualTo(BigDecimal.ONE);
                    if (exchange().market().contracts().byCode("PLT-9.26").isEmpty()) {
                        throw new CancellationException();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        portal.shared().changes().apply(() -> {});

        Market after = exchange().market();
        assertThat(after.contracts().byCode("PLT-9.26")).isPresent();
        assertThat(after.prices().history("PLT-6.26").get(june(2)).settlement()).isGreaterThan(BigDecimal.TEN);
    }

    @Test
    void aFrozenCopyGivesTheSameObligationsFromFewerPrices() {
        LocalDate longAgo = LocalDate.of(2026, 1, 20);
        portal.shared()
                .changes()
                .apply(() -> portal.stores()
                        .prices()
                        .merge(List.of(
                                new Price(longAgo, "PLT-6.26", new BigDecimal("1000"), null),
                                new Price(longAgo, "MAGN-6.26", new BigDecimal("1000"), null))));
        Exchange open = exchange();
        portal.shared().freezer().freeze(Actor.SYSTEM, MadeUp.JUNE, () -> {});
        Exchange frozen = portal.shared().exchanges().of(MadeUp.JUNE);

        for (MadeUpFirm firm : FIRMS) {
            for (LocalDate date : MadeUp.CALENDAR.datesOf(MadeUp.JUNE)) {
                assertThat(frozen.duties(firm.id(), date)).isEqualTo(open.duties(firm.id(), date));
            }
        }
        assertThat(frozen.market().prices().on(longAgo))
                .extracting(Price::contract)
                .containsExactly("PLT-6.26");
        assertThat(open.market().prices().on(june(2)))
                .anyMatch(price -> price.contract().startsWith("Si-12.26M191126"));
        assertThat(frozen.market().prices().on(june(2)))
                .noneMatch(price -> price.contract().startsWith("Si-12.26M191126"));
    }

    /** Mostly of what some obligation rests on, since a change of anything else tries nothing. */
    private String change(SplittableRandom random) {
        Exchange exchange = exchange();
        Stores stores = portal.stores();
        LocalDate date = pick(DATES, random);
        Participant participant = pick(exchange.participants(), random);
        List<Contract> obliged = exchange.obligations().of(participant.program(), date).stream()
                .flatMap(obligation -> obligation.contract().stream())
                .toList();
        Contract first = pick(obliged.isEmpty() ? exchange.market().contracts().all() : obliged, random);
        Contract contract = switch (random.nextInt(5)) {
            case 0 -> pick(exchange.market().contracts().ofAsset(first.asset()), random);
            case 1 ->
                Optional.ofNullable(first.underlying())
                        .flatMap(exchange.market().contracts()::byCode)
                        .orElse(first);
            default -> first;
        };
        LocalDate priced = date.minusDays(random.nextInt(random.nextBoolean() ? 3 : 30));
        BigDecimal moved = exchange.market()
                .prices()
                .settlement(contract.code(), priced)
                .orElse(BigDecimal.TEN)
                .multiply(BigDecimal.valueOf(random.nextInt(85, 116), 2));
        Price price = new Price(priced, contract.code(), moved, random.nextBoolean() ? moved : null);
        int kind = random.nextInt(12);
        portal.shared().changes().apply(() -> {
            switch (kind) {
                case 0 -> stores.prices().delete(List.of(price));
                case 1 -> stores.market().deleteContract(contract.code());
                case 2 ->
                    stores.market()
                            .saveContracts(List.of(altered(
                                    contract,
                                    contract.code(),
                                    contract.expiry().plusDays(random.nextInt(-9, 10)),
                                    contract.tick())));
                case 3 ->
                    stores.market()
                            .saveContracts(List.of(altered(
                                    contract,
                                    contract.code(),
                                    contract.expiry(),
                                    contract.tick().multiply(BigDecimal.TEN))));
                case 4 ->
                    stores.market()
                            .saveContracts(List.of(altered(
                                    contract,
                                    contract.code() + "X",
                                    date.plusDays(random.nextInt(100)),
                                    contract.tick())));
                case 5 ->
                    stores.market().replaceSessions(date, date, Map.of(date, pick(List.of(Session.values()), random)));
                case 6 ->
                    stores.participants()
                            .save(new Participant(
                                    participant.id(),
                                    participant.firm(),
                                    participant.program(),
                                    participant.accounts(),
                                    participant.instruments(),
                                    participant.quanta(),
                                    date.minusDays(10),
                                    null,
                                    null));
                default -> stores.prices().merge(List.of(price));
            }
        });
        return "kind " + kind + ", " + price;
    }

    /** The check runs in the same transaction, before any job can. */
    private void apply(Runnable change, Runnable check) {
        portal.stores().database().write(() -> {
            portal.shared().changes().apply(change);
            check.run();
        });
    }

    private Map<String, DateSpan> reachOfPrice(String code) {
        return Reach.between(exchange(), exchange(), Map.of(Contracts.normalised(code), DateSpan.of(june(5))));
    }

    private Exchange exchange() {
        return portal.shared().exchanges().current();
    }

    private long resultsRevision() {
        return portal.stores().revisions().current().results();
    }

    private static Contract farFuture(String asset) {
        return new Contract(
                asset + "-3.27",
                asset,
                ContractKind.FUTURE,
                LocalDate.of(2027, 3, 18),
                BigDecimal.ONE,
                null,
                null,
                null,
                List.of());
    }

    private static Contract altered(Contract old, String code, LocalDate expiry, BigDecimal tick) {
        return new Contract(
                code, old.asset(), old.kind(), expiry, tick, old.strike(), old.underlying(), null, old.lots());
    }

    private static <T> T pick(List<T> all, SplittableRandom random) {
        return all.get(random.nextInt(all.size()));
    }
}
