package org.kvant.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Refusal;

/** A backup is a folder: the database, {@code files/}, {@code streams/}, and last of all their hashes, in the form of sha256sum. */
public final class Backup {
    private static final String SUMS = "SHA256SUMS";
    private static final String DATABASE = "kvant.db";
    private static final Pattern SUM = Pattern.compile("([0-9a-f]{64}) {2}(.+)");

    private Backup() {}

    /**
     * Works beside a running server, and gives the number of uploaded files. The database comes first: a file is in
     * place before any row names it, so the files copied afterwards are all that the snapshot needs.
     */
    public static int write(DataFolder data, Path target) {
        if (target.toAbsolutePath().normalize().startsWith(data.root())) {
            throw new Refusal(Message.of("folder.backup-inside"));
        }
        return fill(target, () -> {
            List<String> sums = copyStreams(data, target);
            int streams = sums.size();
            Path snapshot = target.resolve(DATABASE).toAbsolutePath();
            Jdbi.create(Database.connectionsTo(data))
                    .useHandle(sql -> sql.execute("VACUUM INTO ?", snapshot.toString()));
            DataFolder.restrict(snapshot, "rw-------");
            for (Path file : filesIn(data.files())) {
                String name = data.root().relativize(file).toString().replace('\\', '/');
                sums.add(copy(file, target.resolve(name)) + "  " + name);
            }
            try (InputStream content = Files.newInputStream(snapshot);
                    FileChannel written = FileChannel.open(snapshot, StandardOpenOption.WRITE)) {
                written.force(true);
                sums.add(DigestUtils.sha256Hex(content) + "  " + DATABASE);
            }
            Files.write(target.resolve(SUMS), sums, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
            return sums.size() - 1 - streams;
        });
    }

    /** Into a new or empty folder, checking every hash. Gives the number of uploaded files. */
    public static int restore(Path backup, Path target) {
        if (!Files.isRegularFile(backup.resolve(SUMS))) {
            throw new Refusal(Message.of("folder.not-backup", backup));
        }
        return fill(target, () -> {
            List<String> sums = Files.readAllLines(backup.resolve(SUMS));
            if (sums.isEmpty() || !sums.get(sums.size() - 1).endsWith("  " + DATABASE)) {
                throw new Refusal(Message.of("folder.not-backup", backup));
            }
            for (int line = 0; line < sums.size(); line++) {
                restoreFile(backup, target, sums.get(line), Place.of(SUMS, line + 1L));
            }
            DataFolder.restrict(target.resolve(DATABASE), "rw-------");
            Database.open(DataFolder.create(target)).close();
            return (int) sums.stream().filter(line -> line.contains("  files/")).count();
        });
    }

    /** Before the database, which then knows each of them as open or as an upload. */
    private static List<String> copyStreams(DataFolder data, Path target) throws IOException {
        List<String> sums = new ArrayList<>();
        for (String stream : Objects.requireNonNull(data.streams().toFile().list())) {
            String name = "streams/" + stream;
            try {
                sums.add(copy(data.streams().resolve(stream), target.resolve(name)) + "  " + name);
            } catch (NoSuchFileException e) {
                // It may have become an upload since the folder was listed.
                if (Files.exists(data.streams().resolve(stream))) {
                    throw e;
                }
            }
        }
        return sums;
    }

    private static void restoreFile(Path backup, Path target, String line, Place place) throws IOException {
        Matcher sum = SUM.matcher(line);
        if (!sum.matches()
                || !(sum.group(2).equals(DATABASE)
                        || Stream.of("files", "streams")
                                .anyMatch(Path.of(sum.group(2)).normalize()::startsWith))) {
            throw new Refusal(place, Message.of("folder.bad-sum"));
        }
        Path file = backup.resolve(sum.group(2));
        if (!Files.isRegularFile(file)
                || !copy(file, target.resolve(sum.group(2))).equals(sum.group(1))) {
            throw new Refusal(Message.of("folder.damaged", file));
        }
    }

    private interface Filling {
        int run() throws IOException;
    }

    /** Leaves the folder empty again if the filling fails. */
    private static int fill(Path target, Filling filling) {
        try {
            try (Stream<Path> present = Files.list(Files.createDirectories(target))) {
                if (present.anyMatch(path -> !path.endsWith("lost+found"))) {
                    throw new Refusal(Message.of("folder.not-empty", target));
                }
            }
            DataFolder.restrict(target, "rwx------");
            try {
                return filling.run();
            } catch (IOException | RuntimeException e) {
                DataFolder.empty(target);
                throw e;
            }
        } catch (IOException | JdbiException e) {
            throw new Refusal(Message.of("folder.copy-failed", target, e));
        }
    }

    /** Gives the SHA-256 of what was copied. The file appears under its name only when whole. */
    private static String copy(Path from, Path to) throws IOException {
        Path partial = to.resolveSibling(to.getFileName() + ".partial");
        Files.createDirectories(to.toAbsolutePath().getParent());
        MessageDigest digest = DigestUtils.getSha256Digest();
        try (InputStream in = new DigestInputStream(Files.newInputStream(from), digest);
                FileChannel out = FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            in.transferTo(Channels.newOutputStream(out));
            out.force(true);
        }
        Files.move(partial, to, StandardCopyOption.ATOMIC_MOVE);
        return HexFormat.of().formatHex(digest.digest());
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            return paths.filter(Files::isRegularFile).sorted().toList();
        }
    }
}
