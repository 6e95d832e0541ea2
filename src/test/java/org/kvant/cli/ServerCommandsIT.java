package org.kvant.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.testing.TestPortal.PASSWORD;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.kvant.testing.Client;
import org.kvant.testing.Jar;
import org.kvant.testing.Jar.Outcome;
import org.kvant.testing.Reply;

/** An operator's day with the built jar, run from a folder of its own. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ServerCommandsIT {
    @TempDir
    Path folder;

    private Jar.Server server;

    @AfterEach
    void stopServer() {
        if (server != null) {
            server.close();
        }
    }

    @Test
    void fromAnEmptyFolderToARestoredBackup() throws Exception {
        serve(Map.of("KVANT_DATA", "data", "KVANT_PORT", "1"), "--port", "0");
        assertThat(server.output().readLine()).contains("no admin yet");
        String link = server.output().readLine().replace(server.origin(), "");
        Client admin = client();
        assertThat(admin.get("/healthz").status()).isEqualTo(200);
        assertThat(List.of("/static/kvant.css", "/webjars/bootstrap/5.3.8/css/bootstrap.min.css"))
                .allMatch(path -> admin.get(path).status() == 200);
        admin.post(link, "login", "admin", "name", "Admin", "password", PASSWORD, "repeat", PASSWORD);
        admin.post("/login", "login", PASSWORD, "password", "typed in the wrong field");
        Reply created = admin.signIn("admin", PASSWORD).post("/admin/firms", "id", "alder", "name", "Alder");

        String token = besideTheServer();

        server.stop();
        assertThat(folder.resolve("data/kvant.db-wal"))
                .as("a clean stop leaves no journal")
                .doesNotExist();
        assertThat(Files.readString(folder.resolve("server.log")))
                .containsPattern("Z INFO  \\[" + created.header("X-Request-Id")
                        + "] RequestLog POST /admin/firms 303 \\d+ ms user:1 127.0.0.1")
                .contains("Wrong password for an unknown login")
                .doesNotContain(
                        PASSWORD,
                        token,
                        link.substring(link.indexOf('=') + 1),
                        admin.cookies().get("kvant-session"),
                        "WARN",
                        "ERROR");
        assertThat(Files.readString(folder.resolve("data/kvant.db"), StandardCharsets.ISO_8859_1))
                .contains("Alder")
                .doesNotContain(PASSWORD, token, admin.cookies().get("kvant-session"));

        assertThat(run("restore", "copy", "--data", "restored").status()).isZero();
        serve(Map.of("KVANT_PORT", "0", "KVANT_TRUSTED_PROXIES", "127.0.0.1,::1"), "--data", "restored");
        assertThat(admin.get("/admin/firms").body()).contains("Alder");
        assertThat(client().header("Authorization", "Bearer " + token)
                        .get("/metrics")
                        .status())
                .isEqualTo(200);

        String reset = run("reset", "admin", "--data", "restored")
                .out()
                .lines()
                .toList()
                .get(1);
        assertThat(admin.get("/admin/firms").status()).isEqualTo(303);
        assertThat(admin.post(reset, "password", PASSWORD, "repeat", PASSWORD).location())
                .isEqualTo("/login");
    }

    /** Gives an admin's token. */
    private String besideTheServer() throws Exception {
        Outcome second = run("serve", "--data", "data", "--port", "0");
        assertThat(second.status()).isEqualTo(1);
        assertThat(second.err()).contains("already running");

        Outcome token = run("token", "--data", "data", "--admin");
        assertThat(token.out()).matches("kvant_[\\w-]{43}\\R");
        assertThat(token.err()).isEmpty();
        assertThat(client().header("Authorization", "Bearer " + token.out().strip())
                        .get("/metrics")
                        .status())
                .isEqualTo(200);
        Outcome unknown = run("token", "--data", "data", "--firm", "nobody");
        assertThat(unknown.status()).isEqualTo(1);
        assertThat(unknown.out()).isEmpty();

        assertThat(run("backup", "copy", "--data", "data").status()).isZero();
        return token.out().strip();
    }

    private void serve(Map<String, String> environment, String... options) {
        ProcessBuilder command = Jar.quick(folder).command("serve");
        command.command().addAll(List.of(options));
        server = Jar.quick(folder).start(command, environment);
    }

    private Client client() {
        return new Client(path -> server.origin() + path);
    }

    private Outcome run(Object... arguments) {
        return Jar.quick(folder).run(arguments);
    }
}
