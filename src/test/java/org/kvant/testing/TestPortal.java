package org.kvant.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.kvant.app.AccessWiring;
import org.kvant.app.Application;
import org.kvant.app.SharedServices;
import org.kvant.app.Stores;
import org.kvant.service.Actor;
import org.kvant.service.Settings;
import org.kvant.service.access.Tokens;
import org.kvant.store.Backup;
import org.kvant.store.DataFolder;
import org.kvant.store.access.User;

/**
 * The real application in a throwaway folder. Share one in a class: {@code @AutoClose static final TestPortal PORTAL =
 * new TestPortal()}. Moving the clock by hours ends sessions, as it would in life: sign in again.
 */
public final class TestPortal implements AutoCloseable {
    public static final String PASSWORD = "made-up test phrase";

    private final MovableClock clock = new MovableClock(Instant.parse("2026-06-15T09:00:00Z"));
    private final Settings settings;
    private final Path folder;
    private Application application;

    public TestPortal() {
        this(Settings.DEFAULT);
    }

    public TestPortal(Settings settings) {
        this(settings, newFolder());
    }

    /** The folder is deleted at the close. */
    public TestPortal(Settings settings, Path folder) {
        this.settings = settings;
        this.folder = folder;
        start();
    }

    private static Path newFolder() {
        try {
            return Files.createTempDirectory("kvant-test");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void start() {
        application = Application.openAsServer(folder, settings, clock);
        application.serve("127.0.0.1", 0, List.of());
    }

    /** On the same folder, and on a new port. */
    public void restart() {
        application.close();
        start();
    }

    /** What it holds now, as a data folder of its own. */
    public void copyDataTo(Path target) {
        Path backup = target.resolveSibling(target.getFileName() + "-backup");
        Backup.write(stores().folder(), backup);
        Backup.restore(backup, target);
    }

    public Application application() {
        return application;
    }

    public SharedServices shared() {
        return application.shared();
    }

    public AccessWiring access() {
        return application.access();
    }

    public Stores stores() {
        return shared().stores();
    }

    public MovableClock clock() {
        return clock;
    }

    public String url(String path) {
        return "http://127.0.0.1:" + application.portal().port() + path;
    }

    /** Makes the firm if it is missing. */
    public void firm(String id, String... accounts) {
        access().firms().ensure(Actor.SYSTEM, id, List.of(accounts));
    }

    /** Makes the user, and the firm, if missing. The password is {@link #PASSWORD}; a null firm means an admin. */
    public User user(String firm, String login) {
        if (firm != null) {
            firm(firm);
        }
        return access().users().list(Actor.SYSTEM).stream()
                .filter(user -> user.login().equals(login))
                .findAny()
                .orElseGet(() -> access().users().createWithPassword(Actor.SYSTEM, firm, login, "Test user", PASSWORD));
    }

    /** The user {@code admin}. */
    public User admin() {
        return user(null, "admin");
    }

    /** The user {@code FIRM.trader}. */
    public User trader(String firm) {
        return user(firm, firm + ".trader");
    }

    public Client anonymous() {
        return new Client(this::url);
    }

    public Client signedIn(User user) {
        return anonymous().signIn(user.login(), PASSWORD);
    }

    /** With a new token of this firm, or with an admin's when the firm is null. */
    public Client api(String firm) {
        return anonymous()
                .header(
                        "Authorization",
                        "Bearer " + access().tokens().create(Actor.SYSTEM, Tokens.Terms.api(firm, null), "test"));
    }

    @Override
    public void close() throws IOException {
        application.close();
        DataFolder.empty(folder);
        Files.delete(folder);
    }
}
