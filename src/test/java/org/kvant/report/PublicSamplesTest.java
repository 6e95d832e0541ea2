package org.kvant.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kvant.market.Contract;
import org.kvant.market.ContractKind;
import org.kvant.market.Contracts;
import org.kvant.market.Lot;
import org.kvant.market.Market;
import org.kvant.market.Price;
import org.kvant.market.Prices;
import org.kvant.market.TradingCalendar;
import org.kvant.reference.ReferenceData;
import org.kvant.reference.ReferenceFiles;
import org.kvant.tape.merge.RowFilter;
import org.kvant.tape.merge.TapeReports;
import org.kvant.tape.merge.TapeSource;
import org.kvant.testing.MadeUp;

/** Other people's files, which the project may not hold. Skipped where they are absent. */
class PublicSamplesTest {
    private static final Path SAMPLES = Path.of("../shared/samples");
    private static final Contracts NONE = new Contracts(List.of());

    private Reading reading;

    @BeforeEach
    void start(@TempDir Path folder) {
        assumeTrue(Files.isDirectory(SAMPLES));
        reading = new Reading(folder);
    }

    @Test
    void issFutures() throws IOException {
        LocalDate before = LocalDate.of(2017, 9, 21);
        assertThat(reference("iss-futures-2017-09-22.json", before, NONE).prices())
                .containsExactly(new Price(before, "Si-12.17", new BigDecimal(58889), null));
        ReferenceData saturday = reference("iss-futures-2026-07-04-excerpt.json", LocalDate.of(2026, 7, 3), NONE);
        assertThat(saturday.prices()).hasSize(12);
        assertThat(new Contracts(saturday.contracts())
                        .resolve("BRQ6", Reading.DATE)
                        .orElseThrow()
                        .expiry())
                .isEqualTo("2026-08-03");
    }

    @Test
    void issHistory() throws IOException {
        ReferenceData page = reference("iss-futures-history-2026-10-15.json", null, NONE);
        assertThat(page.prices())
                .map(price -> price.contract() + " " + price.settlement())
                .containsExactly("Si-12.26 85219.0", "USDRUBF 83.76");
        assertThat(Reading.notices(page.notices())).containsExactly("no-price x1", "missing-pages x1");
    }

    @Test
    void issShares() throws IOException {
        Contracts first =
                new Contracts(reference("iss-shares-2021-03-26.xml", null, NONE).contracts());
        Contracts both = new Contracts(
                reference("iss-shares-2024-02-15.json", null, first).contracts());
        assertThat(both.byCode("AFKS").orElseThrow().lots())
                .containsExactly(new Lot(LocalDate.of(2021, 3, 26), 100), new Lot(LocalDate.of(2024, 2, 15), 100));
        assertThat(both.all())
                .filteredOn(share -> share.lots().size() == 2)
                .hasSize(222)
                .filteredOn(share ->
                        share.lots().get(0).shares() != share.lots().get(1).shares())
                .hasSize(19);
    }

    @Test
    void theListOfFuturesAddsShortCodes() throws IOException {
        assertThatThrownBy(() -> reference("futures-list-2026-07-25.xml", null, NONE))
                .hasMessageContaining("no price steps");
        Contracts known = new Contracts(List.of(contract("1MFR-7.26", ContractKind.FUTURE)));
        ReferenceData list = reference("futures-list-2026-07-25.xml", null, known);
        assertThat(list.contracts()).map(Contract::shortCode).containsExactly("MFN6");
        assertThat(Reading.notices(list.notices())).containsExactly("unknown-contract x480");
    }

    @Test
    void quikTradesOfAnotherBoard() throws IOException {
        String file = Files.readString(SAMPLES.resolve("quik-trades-2020.txt"));
        assertThat(Reading.notices(reading.tape(file).contents().notices())).containsExactly("other-board x2");
        assertThat(trades(file.replace("TQTD", "TQBR"), "FXTB", LocalDate.of(2020, 5, 5)))
                .hasSize(2)
                .startsWith(
                        "10:57:59 L01-00000F00 #3180017745 of 20233624447 SELL LIMIT UNCERTAIN 10.194 x10 fee 0.02");
    }

    @Test
    void fixTrade() throws IOException {
        assertThat(trades(
                        Files.readString(SAMPLES.resolve("fix-execution-report.txt")),
                        "SBERP",
                        LocalDate.of(2020, 2, 14)))
                .containsExactly("14:00:50.250501 ACC1 #89545922 of 19052919036 SELL IOC ACTIVE 203.32 x2500 fee 0.00");
    }

    private List<String> trades(String file, String code, LocalDate date) {
        Contract share = contract(code, ContractKind.SHARE);
        TapeSource source = new TapeSource("", reading.tape(file), RowFilter.ALL);
        return Reading.trades(
                new TapeReports(
                        List.of(source),
                        new Market(MadeUp.CALENDAR, new Contracts(List.of(share)), new Prices(List.of()))),
                date,
                share);
    }

    private static Contract contract(String code, ContractKind kind) {
        return new Contract(code, code, kind, null, BigDecimal.ONE, null, null, null, List.of(new Lot(null, 10)));
    }

    private ReferenceData reference(String name, LocalDate pricesDate, Contracts known) throws IOException {
        byte[] file = Files.readAllBytes(SAMPLES.resolve(name));
        ReferenceFiles files = new ReferenceFiles(pricesDate, asset -> true, reading.options());
        files.add(name, new ByteArrayInputStream(file));
        return files.resolve(known, new TradingCalendar(Map.of()));
    }
}
