package org.kvant.web.admin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.kvant.testing.MadeUp.june;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.kvant.market.Contract;
import org.kvant.market.Market;
import org.kvant.market.Position;
import org.kvant.market.Price;
import org.kvant.receipt.RowTally;
import org.kvant.reference.OpenInterestFile;
import org.kvant.service.Actor;
import org.kvant.service.Settings;
import org.kvant.service.programs.Drafts;
import org.kvant.service.reference.ReferenceUploads.SentFile;
import org.kvant.store.reference.ReferenceReceiptStore;
import org.kvant.store.reference.ReferenceReceiptStore.Numbered;
import org.kvant.tape.FileSummary;
import org.kvant.tape.ReportKind;
import org.kvant.tape.RowCount;
import org.kvant.testing.MadeUp;
import org.kvant.testing.TestPortal;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

class UnneededOptionsTest {
    private static final String SI = "Si-6.26M180626CA80000";
    private static final String RTS = "RTS-6.26M180626CA110000";
    private static final String REPLY = """
            securities

            SECID;SHORTNAME;ASSETCODE;LASTTRADEDATE;MINSTEP;PREVSETTLEPRICE
            RIM6;RTS-6.26;RTS;2026-06-18;10;110000
            Si80000BF6;Si-6.26M180626CA80000;Si;2026-06-18;1;900
            RI110000BF6;RTS-6.26M180626CA110000;RTS;2026-06-18;10;2500

            marketdata

            TRADE_SESSION_DATE
            2026-06-02
            """;

    @AutoClose
    private final TestPortal portal = new TestPortal();

    @Test
    void areLeftOutUntilADraftNamesTheirAsset() {
        Numbered first = send(REPLY);
        assertThat(market().contracts().all()).extracting(Contract::code).containsExactly("RTS-6.26", SI);
        assertThat(market().prices().all()).extracting(Price::contract).containsExactly("RTS-6.26", SI);
        assertThat(portal.signedIn(portal.admin())
                        .get("/admin/reference/uploads/" + first.id())
                        .body())
                .contains("(RTS)");

        Drafts drafts = portal.application().programs().drafts();
        long draft = drafts.startFrom(Actor.SYSTEM, "usdrub-options", 1);
        drafts.save(
                Actor.SYSTEM,
                draft,
                drafts.get(Actor.SYSTEM, draft).draft().revision(),
                yaml -> yaml.replace("asset: Si", "asset: RTS"));
        assertThat(portal.application()
                        .programs()
                        .publisher()
                        .warnings(Actor.SYSTEM, drafts.get(Actor.SYSTEM, draft), june(20))
                        .all())
                .contains(Message.of("drafts.warn-options", "RTS", june(20)));

        assertThat(send(REPLY).receipt().remarks()).isEmpty();
        assertThat(market().prices().settlement(RTS, june(1))).contains(new BigDecimal("2500"));
    }

    @Test
    void areKeptWhereTheContractListGivesThemANeededAsset() {
        send("contract,asset,kind,expiry,tick,strike,underlying\n" + RTS + ",Si,call,2026-06-18,10,110000,RTS-6.26\n");
        send(REPLY);

        assertThat(market().prices().settlement(RTS, june(1))).isPresent();
    }

    @Test
    void doNotCountTowardsTheLimitOfRows() {
        String row = "RI110000BF6;" + RTS + ";RTS;2026-06-18;10;2500\n";

        assertThat(send(REPLY.replace(row, row.repeat(300_001))).receipt().added())
                .isEqualTo(4);
    }

    @Test
    void obligeNobodyInAReportAndAreNoMisspellingInOpenInterest() throws IOException {
        MadeUp.twoFirmsThrough(june(2)).loadReferenceInto(portal);
        send(REPLY);
        RowTally tally = new RowTally(date -> portal.shared().exchanges().current());
        FileSummary file = new FileSummary("orders.csv", Message.of("reference.prices"), false, List.of(), false);
        for (String code : List.of(RTS, "RI110000BF6", "Si-6.26M180626CA99000", "Si99000BF6", "RTS-9.26")) {
            tally.add("alder", new RowCount(file, june(2), code, "ALDER", ReportKind.ORDERS, 1, 0), false);
        }
        assertThat(tally.shares())
                .extracting(share -> share.use() + " " + share.rows())
                .containsExactly("USED 0", "NO_OBLIGATION 2", "UNKNOWN_CONTRACT 3");

        assertThat(positions(RTS)).extracting(Position::contract).containsExactly(SI);
        assertThatThrownBy(() -> positions("Sj-6.26M180626CA80000")).isInstanceOf(Refusal.class);
    }

    @Test
    void oldReceiptsKeepOnlyWhatIsStoredNowhereElse() {
        long added = send(REPLY).id();
        long overwriting = send(REPLY.replace(";900", ";901")).id();
        long preview = preview(REPLY).id();
        ReferenceReceiptStore store = portal.stores().referenceReceipts();

        store.trim(portal.clock().instant().plus(Duration.ofDays(29)));
        assertThat(store.find(preview)).isPresent();
        store.trim(portal.clock().instant().plus(Duration.ofDays(31)));
        assertThat(store.find(preview)).isEmpty();
        assertThat(store.find(added).orElseThrow().undoable()).isTrue();

        store.trim(portal.clock().instant().plus(Duration.ofDays(91)));
        Numbered trimmed = store.find(added).orElseThrow();
        assertThat(trimmed.undoable()).isFalse();
        assertThat(trimmed.receipt().additions()).isEmpty();
        assertThat(trimmed.receipt().added()).isEqualTo(4);
        assertThat(portal.signedIn(portal.admin())
                        .get("/admin/reference/uploads/" + added)
                        .status())
                .isEqualTo(200);
        portal.application().admin().referenceChanges().undo(Actor.SYSTEM, overwriting);
        assertThat(market().prices().settlement(SI, june(1))).contains(new BigDecimal("900"));
    }

    private List<Position> positions(String other) throws IOException {
        OpenInterestFile file = new OpenInterestFile(
                market(),
                Settings.Limits.DEFAULT.readOptions(portal.stores().folder().tmp()));
        file.add(
                "open-interest.csv",
                bytes("date,account,contract,open_interest\n2026-06-02,ALDER,%s,5\n2026-06-02,ALDER,%s,7\n"
                        .formatted(SI, other)));
        return file.positions();
    }

    private Numbered send(String text) {
        Numbered preview = preview(text);
        portal.application().admin().referenceChanges().apply(Actor.SYSTEM, preview.id());
        return preview;
    }

    private Numbered preview(String text) {
        return portal.application()
                .admin()
                .referenceUploads()
                .preview(Actor.SYSTEM, List.of(new SentFile("reply.csv", text.length(), () -> bytes(text))), null);
    }

    private Market market() {
        return portal.shared().exchanges().current().market();
    }

    private static InputStream bytes(String text) {
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }
}
