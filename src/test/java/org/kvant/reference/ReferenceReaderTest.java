package org.kvant.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.kvant.report.Reading.DATE;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kvant.market.Contract;
import org.kvant.market.ContractKind;
import org.kvant.market.Lot;
import org.kvant.market.Price;
import org.kvant.market.TradingCalendar;
import org.kvant.report.Mutations;
import org.kvant.report.Packing;
import org.kvant.report.Reading;

class ReferenceReaderTest {
    private static final String CALENDAR = "date,session\n2026-06-01,trading\n2026-06-02,trading\n";
    private static final String CONTRACTS = """
            contract,asset,kind,expiry,tick,strike,underlying,short_code,lot,valid_from
            BR-9.26,BRENT,future,2026-08-31,0.01,,,,,
            AFKS,AFKS,share,,0.001,,,,100,
            AFKS,AFKS,share,,0.001,,,,10,2026-06-02
            """;
    private static final String PRICES = "date,contract,settlement,intraday\n2026-06-02,BRU6,70.5,\n";
    private static final String PARTICIPANTS =
            "participant,firm,program,accounts,instruments,quanta,from,to\nalder-1,alder,metals,a1 A2,,1 2,2026-01-01,\n";
    private static final String F07 =
            "date;contract;execution;settl;pr_settl;tick;l_tradeday;name\n02.06.2026;Si-9.26;2026/09/18;81000;0;1;2026/09/17;SiU6\n";
    private static final String O07 =
            "date;contract;fut_contr;strike;put;theorprice;tick;l_tradeday\n2026/06/02;Si-9.26M170926PA 80000;Si-9.26;80000;P;950;1;2026/09/17\n";
    private static final String ISS = """
            {"securities": {"columns": ["SECID", "SHORTNAME", "ASSETCODE", "LASTTRADEDATE", "MINSTEP", "PREVSETTLEPRICE"],
              "data": [["BRU6", "BR-9.26", "BR", "2026-08-31", 0.01, 69.5], ["GLDRUBF", "GLDRUBF", "GLDRUBTOM", "2100-01-01", 0.1, 0]]},
             "marketdata": {"columns": ["SETTLEPRICE", "TRADEDATE"], "data": [[71, "2026-06-02"]]}}
            """;
    private static final String ISS_XML = """
            <document><data id="securities"><rows>
            <row SECID="AFKS" BOARDID="SMAL" LOTSIZE="1" MINSTEP="0.001" PREVDATE="2026-06-01"/>
            <row SECID="AFKS" BOARDID="TQBR" LOTSIZE="10" MINSTEP="0.001" PREVDATE="2026-06-01"/>
            </rows></data></document>
            """;

    @TempDir
    Path folder;

    @Test
    void pricesComeOutUnderLongCodes() {
        assertThat(read(PRICES, null).prices())
                .containsExactly(new Price(DATE, "BR-9.26", new BigDecimal("70.5"), null));
    }

    @Test
    void clearingResultsGiveContractsAndPrices() {
        assertThat(read(F07, null).prices()).containsExactly(new Price(DATE, "Si-9.26", new BigDecimal(81000), null));
        LocalDate expiry = LocalDate.of(2026, 9, 17);
        assertThat(read(F07, null).contracts())
                .containsExactly(new Contract(
                        "Si-9.26", "Si", ContractKind.FUTURE, expiry, BigDecimal.ONE, null, null, "SiU6", List.of()));
        assertThat(read(O07, null).contracts())
                .containsExactly(new Contract(
                        "Si-9.26M170926PA 80000",
                        "Si",
                        ContractKind.PUT,
                        expiry,
                        BigDecimal.ONE,
                        new BigDecimal(80000),
                        "Si-9.26",
                        null,
                        List.of()));
    }

    @Test
    void anIssReplyNeedsTheDateOfItsPricesAndItsMovingPriceIsNeverTaken() {
        assertThatThrownBy(() -> read(ISS, null)).hasMessageContaining("Give that date");
        ReferenceData data = read(ISS, DATE.minusDays(1));
        assertThat(data.prices())
                .containsExactly(new Price(DATE.minusDays(1), "BR-9.26", new BigDecimal("69.5"), null));
        assertThat(data.contracts()).map(Contract::expiry).containsExactly(LocalDate.of(2026, 8, 31), null);
    }

    @Test
    void aNewLotIsDatedAndTheOldOneKept() {
        assertThat(read(ISS_XML, null).contracts().get(0).lots())
                .containsExactly(Reading.SHARE.lots().get(0), new Lot(DATE, 10));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "date,session/2026-06-01,trading/2026-06-01,weekend|line 3: 2026-06-01 is given differently in file, line 2",
                "date,session/2026-06-01,holiday|column session: “holiday” is not one of: trading, weekend",
                "date,contract,settlement/2026-06-01,BRU6,70/2026-06-01,BR-9.26,70|line 3: BR-9.26, 2026-06-01 already stands on line 2",
                "date,contract,settlement/2026-06-01,BRU6,0|The price of BRU6 is zero",
                "contract,asset,kind,expiry,tick/X,X,future,2026-06-01,1/x,X,future,2026-06-02,1|line 3: x is given differently in file, line 2",
                "contract,asset,kind,expiry,tick/X,X,call,2026-06-01,1|column strike: The value is missing",
                "contract,asset,kind,expiry/X,X,future,2026-06-01|There is no column “tick”",
                "time,price/1,2|This is not a known reference file"
            })
    void refusals(String file, String message) {
        assertThatThrownBy(() -> read(file.replace('/', '\n'), null)).hasMessageContaining(message);
    }

    @Test
    void aWorkspaceJoinsItsFilesAndTheContractListHasTheLastWord() throws IOException {
        write("calendar.csv", CALENDAR);
        write("contracts.csv", CONTRACTS);
        assertThatThrownBy(this::workspace).hasMessageEndingWith("The workspace has no participants.csv.");
        write("participants.csv", PARTICIPANTS);
        Files.write(folder.resolve("prices.csv.gz"), Packing.gzip(Reading.utf8(PRICES)));
        write("reference/reply", ISS);
        write("reports/alder/june/a.csv", "");
        write("reports/alder/.DS_Store", "");
        write("mappings/alder/dates.json", "{\"dates\": {\"a.csv\": \"2026-06-02\"}}");

        Workspace workspace = workspace();
        assertThat(workspace
                        .market()
                        .contracts()
                        .resolve("BRU6", DATE)
                        .orElseThrow()
                        .asset())
                .isEqualTo("BRENT");
        assertThat(workspace.market().contracts().byCode("AFKS").orElseThrow().sharesPerLot(DATE.minusDays(1)))
                .contains(100L);
        assertThat(workspace.market().prices().history("BR-9.26").values())
                .map(price -> price.settlement().toString())
                .containsExactly("69.5", "70.5");
        assertThat(workspace.participants().get(0).value().accounts()).containsExactly("A1", "A2");
        assertThat(workspace.reportFiles().get("alder")).containsExactly(folder.resolve("reports/alder/june/a.csv"));
        assertThat(workspace.mappings("alder")).hasSize(1);
        assertThat(workspace.mappings("birch")).isEmpty();
    }

    @Test
    void aDamagedFileGivesAResultOrAClearRefusal() {
        Random random = new Random(1);
        for (String file : List.of(CALENDAR, CONTRACTS, PRICES, PARTICIPANTS, F07, O07, ISS, ISS_XML)) {
            assertThat(Mutations.offer(Reading.utf8(file), random, damaged -> read(damaged, DATE)))
                    .isPositive();
        }
    }

    private Workspace workspace() {
        return Workspace.read(folder, new Reading(folder).options());
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }

    private ReferenceData read(String file, LocalDate pricesDate) {
        return read(Reading.utf8(file), pricesDate);
    }

    private ReferenceData read(byte[] file, LocalDate pricesDate) {
        ReferenceFiles files = new ReferenceFiles(pricesDate, asset -> true, new Reading(folder).options());
        files.add("file", new ByteArrayInputStream(file));
        return files.resolve(Reading.CONTRACTS, new TradingCalendar(Map.of()));
    }
}
