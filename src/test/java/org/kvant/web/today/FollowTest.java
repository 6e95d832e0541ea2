package org.kvant.web.today;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kvant.follow.Follower;
import org.kvant.follow.StreamClient;
import org.kvant.service.Actor;
import org.kvant.service.access.Tokens;
import org.kvant.text.Refusal;

class FollowTest {
    private static final String OPENING = Session.HEADINGS + Session.quotes("09:59");
    private static final String NO_ASK = Session.row("11:00", "6", 2, "cancel");
    private static final String NEXT_FILE = Session.HEADINGS + Session.row("11:05", "6", 6, "add");

    @AutoClose
    final Session session = new Session();

    @TempDir
    Path folder;

    private final List<String> said = new ArrayList<>();

    @Test
    void itResumesAfterEitherSideRestartsAndVouchesForAQuietFile() throws Exception {
        try (Follower follower = follower()) {
            follower.step();
            write(OPENING + NO_ASK.substring(0, 9));
            session.at("10:30");
            follower.step();
            assertThat(session.june()).isEqualTo("1800.000,9720.000,quoting,");
            session.at("10:50");
            follower.step();
            assertThat(session.june()).isEqualTo("3000.000,9720.000,quoting,");
        }
        session.at("11:10").portal.restart();
        write(NO_ASK.substring(9));
        try (Follower follower = follower()) {
            follower.step();
            follower.finish();
        }

        assertThat(said).anyMatch(line -> line.endsWith("from byte " + (OPENING.length() + 9) + "."));
        assertThat(session.bytesOf(session.uploads().get(0))).asString().isEqualTo(OPENING + NO_ASK);
    }

    @ParameterizedTest
    @CsvSource({"true,true", "true,false", "false,true", "false,false"})
    void itFollowsARotationWithNoRowLost(boolean renamed, boolean whileRunning) throws Exception {
        write(OPENING);
        try (Follower before = follower();
                Follower after = follower()) {
            before.step();
            write(NO_ASK);
            Path rotated = folder.resolve("orders.log.1");
            if (renamed) {
                Files.move(log(), rotated);
            } else {
                Files.copy(log(), rotated);
            }
            Files.writeString(log(), NEXT_FILE);
            session.at("11:10");
            (whileRunning ? before : after).step();
        }

        assertThat(session.uploads()).hasSize(1);
        assertThat(session.bytesOf(session.uploads().get(0))).asString().isEqualTo(OPENING + NO_ASK);
        assertThat(session.june()).isEqualTo("3900.000,9420.000,quoting,");
    }

    @Test
    void aBadRowEndsItWithTheLineAndAnAbsentPortalDoesNot() throws Exception {
        write(OPENING);
        try (Follower old = follower()) {
            old.step();
            session.portal.restart();
            assertThatThrownBy(old::step).isInstanceOf(IOException.class);
        }
        write("nonsense,,,,,,,\n");
        try (Follower follower = follower()) {
            assertThatThrownBy(follower::step).isInstanceOf(Refusal.class).hasMessageContaining("line 6");
        }
    }

    private Follower follower() {
        String token = session.portal.access().tokens().create(Actor.SYSTEM, Tokens.Terms.api("alder", null), "follow");
        return new Follower(log(), new StreamClient(URI.create(session.portal.url("/")), token), said::add);
    }

    private Path log() {
        return folder.resolve("orders.log");
    }

    private void write(String text) throws IOException {
        Files.writeString(log(), text, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }
}
