package org.kvant.web.programs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.kvant.web.programs.Drafting.SPREAD;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kvant.app.ProgramWiring;
import org.kvant.program.yaml.ProgramTexts;
import org.kvant.service.Actor;
import org.kvant.service.Forbidden;
import org.kvant.service.programs.Drafts;
import org.kvant.service.programs.Publisher;
import org.kvant.testing.Client;
import org.kvant.testing.MadeUp;
import org.kvant.testing.Reply;
import org.kvant.testing.TestPortal;
import org.kvant.text.Bilingual;

class DraftPagesTest {
    @AutoClose
    static final TestPortal PORTAL = new TestPortal();

    private static final String MARKUP = "=1+1 <script>alert(\"x\")</script>\r\n'</textarea>";
    private static final Client ADMIN = PORTAL.signedIn(PORTAL.admin());
    private static final Client SECOND = PORTAL.signedIn(PORTAL.user(null, "second"));

    @Test
    void aFaultIsKeptShownInPlaceAndBlocksPublishing() {
        Drafting draft = Drafting.withSpread(ADMIN, "wide");

        assertThat(ADMIN.get(draft.url()).body())
                .containsPattern(
                        "value=\"wide\"[^>]*aria-invalid[^>]*>\\s*<div id=\"faulty\"[^>]*>spread must be a percentage");
        long line =
                draft.yaml().lines().takeWhile(text -> !text.contains("wide")).count() + 1;
        assertThat(ADMIN.get(draft.url() + "/yaml").body())
                .contains("data-fault-lines=\"" + line + "\"", "line " + line);
        assertThat(draft.publish("2026-07-01", "No").status()).isEqualTo(422);
        assertThat(ADMIN.get("/programs/share-futures/versions/2").status()).isEqualTo(404);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "id: [",
                "- a",
                "id: share-futures\ntables: 5\npayments: {kind: x}\ninstruments: [1]",
                "id: metals"
            })
    void everyPageOfASpoiltDraftStillOpens(String yaml) {
        Drafting draft = Drafting.of(ADMIN, "share-futures", 1);
        draft.post("/yaml", "yaml", yaml);

        assertThat(List.of("", "/rules", "/instruments", "/yaml", "/review"))
                .allSatisfy(
                        part -> assertThat(ADMIN.get(draft.url() + part).body()).contains("id=\"fault\""));
    }

    @Test
    void aLateFormIsRefusedAndThenSavedWithoutLosingEitherChange() {
        Drafting draft = Drafting.withSpread(ADMIN, "0.4");
        String size = "row/main/AFKS/1_2:size";

        Reply late = SECOND.post(draft.url(), "revision", "1", SPREAD, "0.5%", size, "120");

        assertThat(late.status()).isEqualTo(422);
        assertThat(late.body())
                .contains(
                        "admin saved this draft",
                        "MAGN, quantum 1: spread 0.5% → 0.4%",
                        SPREAD + "\" value=\"0.4%",
                        size + "\" value=\"120");
        assertThat(draft.yaml()).doesNotContain("AFKS,   spread: 0.4%, size: 120");
        SECOND.post(
                draft.url(), "revision", late.find("name=\"revision\" value=\"(\\d+)"), SPREAD, "0.4%", size, "120");
        assertThat(ProgramTexts.diff(ProgramTexts.shipped("share-futures"), draft.yaml()))
                .hasSize(2);
    }

    @Test
    void aLateTextComesBackMergedAndALateDiscardOrPublishDoesNothing() {
        Drafting draft = Drafting.withSpread(ADMIN, "0.4");

        Reply late = SECOND.post(
                draft.url() + "/yaml", "revision", "1", "yaml", "# mine\r\n" + ProgramTexts.shipped("share-futures"));

        assertThat(late.status()).isEqualTo(422);
        assertThat(late.find("(?s)<textarea[^>]*>(.*)</textarea>")).contains("# mine", "MAGN,   spread: 0.4%");
        assertThat(SECOND.post(draft.url() + "/discard?revision=1").status()).isEqualTo(422);
        assertThat(SECOND.post(draft.url() + "/publish", "revision", "1", "from", "2026-07-01", "note", "Kept")
                        .body())
                .contains("saved this draft", "Kept");
        assertThat(draft.yaml()).doesNotContain("# mine");
        assertThat(SECOND.post(draft.url() + "/discard?revision=2").status()).isEqualTo(303);
        assertThat(ADMIN.get(draft.url()).status()).isEqualTo(404);
    }

    @Test
    void ofSavesAtOnceExactlyOneIsTaken() {
        Drafting draft = Drafting.of(ADMIN, "share-futures", 1);
        ADMIN.csrfToken();

        List<CompletableFuture<Reply>> saves = IntStream.rangeClosed(1, 4)
                .mapToObj(n -> CompletableFuture.supplyAsync(
                        () -> ADMIN.post(draft.url(), "revision", "1", SPREAD, "0." + n),
                        work -> new Thread(work).start()))
                .toList();

        assertThat(saves).map(save -> save.join().status()).containsExactlyInAnyOrder(303, 422, 422, 422);
        assertThat(draft.revision()).isEqualTo("2");
    }

    @Test
    void anUploadReplacesTheTextUnlessItCannotBeRead() throws IOException {
        Drafting draft = Drafting.of(ADMIN, "metals", 1);
        String text = draft.yaml().replace("low: 75000", "low: 70000");

        assertThat(upload(draft, text.getBytes("windows-1251")).body()).contains("save the file as UTF-8");
        assertThat(upload(draft, new byte[600_000]).body()).contains("at most 512 KB");
        assertThat(upload(draft, new byte[0]).body()).contains("the file is empty");
        assertThat(upload(draft, text.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16))
                        .status())
                .isEqualTo(303);
        assertThat(draft.yaml()).isEqualTo(text);
        draft.post("/yaml", "yaml", text.replace("id: metals", "id: other"));
        assertThat(ADMIN.get(draft.url() + "/yaml").body()).contains("line 2: the id must stay “metals”");
    }

    @Test
    void aNewProgramIsPublishedWithItsTextsInert() {
        assertThat(ADMIN.post("/admin/drafts", "id", "metals", "ru", "Р", "en", "E")
                        .body())
                .contains("program metals already");
        assertThat(ADMIN.post("/admin/drafts", "id", "a/b", "ru", "Р", "en", "E")
                        .body())
                .contains("small Latin letters");
        Drafting draft = new Drafting(
                ADMIN,
                ADMIN.post("/admin/drafts", "id", "sixth", "ru", MARKUP, "en", MARKUP, "source", "")
                        .location());
        assertThat(draft.post("/instruments/add", "code", "ASSET", "ru", "Р", "en", "E", "like", "ASSET")
                        .body())
                .contains("has ASSET already");
        draft.post("/instruments/add", "code", "IMOEX", "ru", MARKUP, "en", MARKUP, "like", "ASSET");
        draft.post("/instruments", "drop", "instrument/ASSET");
        List<String> pages = new ArrayList<>();
        Stream.of("", "/instruments", "/yaml", "/review")
                .forEach(part -> pages.add(ADMIN.get(draft.url() + part).body()));

        Reply published = draft.publish("2026-07-01", MARKUP);

        assertThat(published.location()).isEqualTo("/programs/sixth/versions/1");
        Client firm = PORTAL.signedIn(PORTAL.trader("alder"));
        Stream.of("/programs", "/programs/sixth", "/obligations?program=sixth")
                .forEach(path -> pages.add(firm.get(path).body()));
        assertThat(pages)
                .allSatisfy(page -> assertThat(page).contains("&lt;script").doesNotContain("<script>alert"));
        assertThat(firm.get("/programs?export=csv").body()).contains("'=1+1");
        assertThat(firm.get("/programs/sixth/versions/1/yaml").body())
                .contains("effective_from: 2026-07-01", "IMOEX")
                .doesNotContain("ASSET");
    }

    @Test
    void aCopyIsAValidProgramOfItsOwn() {
        Drafting draft = new Drafting(
                ADMIN,
                ADMIN.post("/admin/drafts", "id", "copy", "ru", "Копия", "en", "Copy", "source", "metals")
                        .location());

        assertThat(ProgramTexts.read(draft.yaml()).id()).isEqualTo("copy");
        assertThat(ProgramTexts.diff(ProgramTexts.shipped("metals"), draft.yaml()))
                .hasSize(2)
                .allMatch(line -> line.startsWith("Program:"));
    }

    @Test
    void theServicesKeepAFirmOutOfDrafts() {
        ProgramWiring programs = PORTAL.application().programs();
        Drafts drafts = programs.drafts();
        Publisher publisher = programs.publisher();
        long id = drafts.startFrom(Actor.SYSTEM, "metals", 1);
        Actor firm = Actor.of(PORTAL.trader("alder"));

        assertThat(List.<Runnable>of(
                        () -> drafts.list(firm),
                        () -> drafts.get(firm, id),
                        () -> drafts.startFrom(firm, "metals", 1),
                        () -> drafts.startNew(firm, "x", new Bilingual("x", "x"), ""),
                        () -> drafts.save(firm, id, 1, text -> ""),
                        () -> drafts.discard(firm, id, 1),
                        () -> publisher.publish(firm, id, new Publisher.Order(1, MadeUp.june(30), "x", "")),
                        () -> publisher.withdraw(firm, "metals", 1),
                        () -> programs.impacts().ofDraft(firm, id, 1, MadeUp.JUNE)))
                .allSatisfy(deed -> assertThatThrownBy(deed::run).isInstanceOf(Forbidden.class));
        assertThat(PORTAL.signedIn(PORTAL.trader("alder")).get("/programs").body())
                .doesNotContain("/admin/");
    }

    private static Reply upload(Drafting draft, byte[] file) {
        return ADMIN.postFile(draft.url() + "/upload", "file", "metals.yaml", file, "revision", draft.revision());
    }
}
