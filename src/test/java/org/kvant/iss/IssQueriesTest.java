package org.kvant.iss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.math.BigDecimal;
import java.net.URI;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kvant.market.Contract;
import org.kvant.market.ContractKind;
import org.kvant.market.Session;
import org.kvant.testing.IssStandIn;

class IssQueriesTest {
    private static final LocalDate DATE = LocalDate.parse("2026-06-11");
    private static final Duration LONG = Duration.ofMinutes(1);
    private static final Duration SHORT = Duration.ofMillis(200);

    @AutoClose
    final IssStandIn iss = new IssStandIn(DATE.plusDays(1));

    @AutoClose
    IssClient client;

    @BeforeEach
    void listFutures() {
        for (int at = 0; at < 250; at++) {
            String code = "F" + at + "-9.26";
            iss.replies()
                    .contracts(List.of(new Contract(
                            code,
                            "F" + at,
                            ContractKind.FUTURE,
                            DATE.plusMonths(3),
                            BigDecimal.ONE,
                            null,
                            null,
                            null,
                            List.of())));
            iss.replies().price(DATE, code, "100");
        }
        connect(LONG, LONG, 1 << 20);
    }

    @Test
    void aHistoryIsReadByItsCursorAndAFailedPageIsTriedAgain() {
        iss.fail("start=100", 2, IssStandIn.status(502));

        assertThat(history().contracts()).hasSize(250).doesNotHaveDuplicates();
        assertThat(iss.requests())
                .extracting(request -> request.replaceFirst(".*start=", ""))
                .containsExactly("0", "100", "100", "100", "200");
    }

    @Test
    void aListWithNoCursorEndsWhenItIsEmptyOrComesAgain() {
        iss.replies().calendar(Map.of(DATE, Session.TRADING, DATE.plusDays(200), Session.WEEKEND));

        assertThat(new IssQueries(client).listing(IssMarket.FUTURES)).hasSize(1);
        assertThat(new IssQueries(client).calendar(DATE))
                .hasSize(201)
                .startsWith(new IssQueries.Day(DATE, Session.TRADING), new IssQueries.Day(DATE.plusDays(1), null))
                .endsWith(new IssQueries.Day(DATE.plusDays(200), Session.WEEKEND));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\\[100,250,|[100,251,|does not follow",
                "\\[100,250,|[0,250,|does not follow",
                "\\[\\[\"RFUD.*?]]|[]|does not follow",
                "history.cursor|other|does not follow",
                "2026-06-11|2026-06-10|another date",
                "\"history\"|\"error\"|no block history",
                "(.{300}).*|$1|cut short",
                "\"RFUD\",|''|not a table"
            })
    void aPageThatDoesNotFitRefusesTheWholeList(String pattern, String replacement, String cause) {
        iss.fail("start=100", 1, IssStandIn.altered(body -> body.replaceFirst(pattern, replacement)));

        assertThatThrownBy(this::history).hasMessageContaining(cause).hasMessageContaining("date=2026-06-11");
    }

    @ParameterizedTest
    @CsvSource({"500,3,server error", "401,1,KVANT_ISS_TOKEN", "404,1,does not serve", "429,1,later", "200,1,not JSON"})
    void onlyAFaultThatMayPassIsTriedAgain(int status, int requests, String cause) {
        iss.fail(status);

        assertThatThrownBy(this::history).hasMessageContaining(cause);
        assertThat(iss.requests()).hasSize(requests);
    }

    @Test
    void anEmptyListOfContractsIsAFault() {
        iss.fail("", 1, IssStandIn.altered(body -> body.replaceFirst("\\[\\[.*?]]", "[]")));

        assertThatThrownBy(() -> new IssQueries(client).listing(IssMarket.FUTURES))
                .hasMessageContaining("is empty");
    }

    @Test
    void aPauseThatIssAsksForIsPassedOn() {
        iss.fail("", 9, IssStandIn.status(503, "Retry-After", "600"));

        assertThat(catchThrowableOfType(IssFailure.class, this::history).pause())
                .hasMinutes(10);
        assertThat(iss.requests()).hasSize(1);
    }

    @Test
    void aRedirectIsNotFollowed() {
        try (IssStandIn other = new IssStandIn(DATE)) {
            iss.fail("", 9, IssStandIn.status(302, "Location", other.url() + "/history"));

            assertThatThrownBy(this::history).hasMessageContaining("not followed");
            assertThat(other.requests()).isEmpty();
        }
    }

    @Test
    void aReplyIsBoundedOnceUnpackedAndSoIsAList() {
        connect(LONG, LONG, 10_000);
        assertThatThrownBy(this::history).hasMessageContaining("list is longer");

        iss.fail("", 1, IssStandIn.altered(body -> body + " ".repeat(100_000)));
        assertThatThrownBy(this::history).hasMessageContaining("larger than the limit");
    }

    @Test
    void aSilentOrEndlessReplyIsGivenUp() {
        connect(SHORT, LONG, 1 << 20);
        iss.fail("", 3, (exchange, body) -> new CountDownLatch(1).await());
        assertThatThrownBy(this::history).hasMessageContaining("in time");

        connect(LONG, SHORT, 1 << 20);
        iss.fail("", 3, (exchange, body) -> {
            exchange.sendResponseHeaders(200, 0);
            while (true) {
                exchange.getResponseBody().write(' ');
                exchange.getResponseBody().flush();
                Thread.sleep(20);
            }
        });
        assertThatThrownBy(this::history).hasMessageContaining("in time");
    }

    @Test
    void aDroppedConnectionIsTriedAgain() {
        iss.fail("", 2, (exchange, body) -> {
            exchange.sendResponseHeaders(200, 1_000);
            throw new IOException("dropped");
        });

        assertThat(history().contracts()).hasSize(250);
    }

    @ParameterizedTest
    @CsvSource({
        "ftp://iss.example/iss,",
        "https://user:word@iss.example/iss,",
        "https://iss.example/iss?lang=en,",
        "iss.example,",
        "http://iss.example/iss,key",
        "https://iss.example/iss,two words"
    })
    void anUnfitAddressOrTokenIsRefusedBeforeAnyConnection(URI url, String token) {
        assertThatThrownBy(() -> new IssServer(url, token)).hasMessageMatching(".*(--iss-url|KVANT_ISS_TOKEN).*");
    }

    private void connect(Duration silence, Duration whole, int bytes) {
        if (client != null) {
            client.close();
        }
        client = new IssClient(
                new IssServer(iss.url(), null), new IssClient.Limits(silence, whole, bytes, Duration.ZERO));
    }

    private IssQueries.History history() {
        return new IssQueries(client).history(IssMarket.FUTURES, DATE, null);
    }
}
