package org.kvant.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.testing.TestPortal.PASSWORD;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.kvant.testing.Client;
import org.kvant.testing.Reply;

/** An operator's day with the built jar, run from a folder of its own. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ServerCommandsIT {
    private static final Path JAR = Path.of("target/kvant.jar").toAbsolutePath();

    @TempDir
    Path folder;

    private Process server;
    private BufferedReader serverOutput;
    private String origin;

    private record Outcome(int status, String out, String err) {}

    @AfterEach
    void stopServer() throws InterruptedException {
        if (server != null) {
            server.destroyForcibly().waitFor();
        }
    }

    @Test
    void fromAnEmptyFolderToARestoredBackup() throws Exception {
        serve(Map.of("KVANT_DATA", "data", "KVANT_PORT", "1"), "--port", "0");
        assertThat(serverOutput.readLine()).contains("no admin yet");
        String link = serverOutput.readLine().replace(origin, "");
        Client admin = client();
        assertThat(admin.get("/healthz").status()).isEqualTo(200);
        assertThat(List.of("/static/kvant.css", "/webjars/bootstrap/5.3.8/css/bootstrap.min.css"))
                .allMatch(path -> admin.get(path).status() == 200);
        admin.post(link, "login", "admin", "name", "Admin", "password", PASSWORD, "repeat", PASSWORD);
        admin.post("/login", "login", PASSWORD, "password", "typed in the wrong field");
        Reply created = admin.signIn("admin", PASSWORD).post("/admin/firms", "id", "alder", "name", "Alder");

        String token = besideTheServer();

        server.destroy();
        server.waitFor();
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

    private void serve(Map<String, String> environment, String... options) throws IOException {
        ProcessBuilder command =
                kvant("serve").redirectError(folder.resolve("server.log").toFile());
        command.command().addAll(List.of(options));
        command.environment().putAll(environment);
        server = command.start();
        serverOutput = server.inputReader();
        String first = serverOutput.readLine();
        assertThat(first)
                .as(Files.readString(folder.resolve("server.log")))
                .startsWith("Kvant is at http://127.0.0.1:");
        origin = first.replaceAll("Kvant is at |/$", "");
    }

    private Client client() {
        return new Client(path -> origin + path);
    }

    private Outcome run(String... arguments) throws Exception {
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        int status = kvant(arguments)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start()
                .waitFor();
        return new Outcome(status, Files.readString(out), Files.readString(err));
    }

    private ProcessBuilder kvant(String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-jar",
                JAR.toString()));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command).directory(folder.toFile());
    }
}
