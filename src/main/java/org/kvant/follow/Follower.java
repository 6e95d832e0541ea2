package org.kvant.follow;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.jspecify.annotations.Nullable;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Refusal;

/** Sends a log as it grows, a stream for each file that its path stands for in turn. */
public final class Follower implements AutoCloseable {
    private static final int MOST_BYTES = 1 << 20;
    private static final int ROTATED_LOOKED_AT = 5;
    private static final byte[] NOTHING = {};

    private final Path path;
    private final StreamClient portal;
    private final Consumer<String> log;

    private @Nullable Sent current;
    private boolean lookedBack;
    private @Nullable String unfinished;
    private @Nullable String lastWarning;

    private static final class Sent {
        final LogFile file;
        final String name;
        long offset;

        Sent(LogFile file, String name, long offset) {
            this.file = file;
            this.name = name;
            this.offset = offset;
        }
    }

    public Follower(Path path, StreamClient portal, Consumer<String> log) {
        this.path = path.toAbsolutePath();
        this.portal = portal;
        this.log = log;
    }

    /** Sends all that is new, and then says that nothing more is. After a failure it can be called again. */
    public void step() throws IOException, InterruptedException {
        Optional<LogFile> atPath = LogFile.open(path);
        Sent sent = current;
        boolean same = sent != null && atPath.map(LogFile::mark).equals(Optional.of(sent.file.mark()));
        try {
            // A renamed log is written to until its writer opens the new one.
            if (sent != null && (!sendNew(sent) || (atPath.isPresent() && !same))) {
                close();
                lookedBack = false;
                unfinished = sent.offset > 0 ? sent.name : null;
            }
            if (!lookedBack) {
                finishRotated(atPath);
            }
            if (current == null && atPath.isPresent()) {
                current = resume(atPath.get());
                log.accept("Sending " + current.name + " from byte " + current.offset + ".");
                atPath = Optional.empty();
                sendNew(current);
            }
        } finally {
            if (atPath.isPresent()) {
                atPath.get().close();
            }
        }
    }

    /** Makes an upload of what has been sent. */
    public void finish() throws IOException, InterruptedException {
        if (current == null) {
            throw new Refusal(Place.of(path.toString()), Message.of("today.no-rows"));
        }
        finish(current.name);
    }

    @Override
    public void close() throws IOException {
        if (current != null) {
            current.file.close();
            current = null;
        }
    }

    private Sent resume(LogFile file) throws IOException, InterruptedException {
        String name = path.getFileName() + "@" + file.mark();
        return new Sent(file, name, portal.append(name, 0, NOTHING).offset());
    }

    /** False if the file no longer holds this log. */
    private boolean sendNew(Sent sent) throws IOException, InterruptedException {
        for (boolean caughtUp = false; ; ) {
            Optional<byte[]> bytes = sent.file.read(sent.offset, caughtUp ? 0 : MOST_BYTES);
            if (bytes.isEmpty()) {
                return false;
            }
            StreamClient.Answer answer = portal.append(sent.name, sent.offset, bytes.get());
            long expected = sent.offset + bytes.get().length;
            sent.offset = answer.offset();
            if (answer.warning() != null && !answer.warning().equals(lastWarning)) {
                log.accept(answer.warning());
            }
            lastWarning = answer.warning();
            if (bytes.get().length == 0 && sent.offset == expected) {
                return true;
            }
            caughtUp = bytes.get().length < MOST_BYTES && sent.offset == expected;
        }
    }

    /** A log that was copied or renamed beside this one, perhaps while nothing followed it, may have rows still to send. */
    private void finishRotated(Optional<LogFile> atPath) throws IOException, InterruptedException {
        for (Path sibling : latestSiblings()) {
            try (LogFile file = LogFile.open(sibling).orElse(null)) {
                if (file != null && !atPath.map(LogFile::mark).equals(Optional.of(file.mark()))) {
                    finishIfBegun(file);
                }
            }
        }
        if (unfinished != null) {
            finish(unfinished);
        }
        lookedBack = true;
    }

    private void finishIfBegun(LogFile file) throws IOException, InterruptedException {
        try {
            Sent sent = resume(file);
            if (sent.offset > 0 && sendNew(sent)) {
                finish(sent.name);
            }
        } catch (Refusal endedBefore) {
            log.accept(endedBefore.getMessage());
        }
    }

    private List<Path> latestSiblings() throws IOException {
        String stem = FilenameUtils.getBaseName(path.toString());
        try (Stream<Path> files = Files.list(path.resolveSibling("."))) {
            return files.filter(file -> String.valueOf(file.getFileName()).startsWith(stem))
                    .sorted(Comparator.comparingLong(file -> -file.toFile().lastModified()))
                    .limit(ROTATED_LOOKED_AT + 1L)
                    .toList();
        }
    }

    private void finish(String name) throws IOException, InterruptedException {
        StreamClient.Answer answer = portal.finish(name);
        unfinished = name.equals(unfinished) ? null : unfinished;
        log.accept(name + " is upload " + answer.id() + "." + (answer.error() == null ? "" : " " + answer.error()));
    }
}
