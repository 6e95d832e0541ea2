package org.kvant.service.today;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongConsumer;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import org.kvant.service.Actor;
import org.kvant.service.NotFound;
import org.kvant.service.Texts;
import org.kvant.service.upload.Submissions;
import org.kvant.store.today.LogStream;
import org.kvant.store.today.StreamStore;
import org.kvant.store.upload.FileStore;
import org.kvant.store.upload.Upload;
import org.kvant.store.upload.UploadStore;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** Takes a firm's growing logs. A name stands for one file, for good. */
public record Streams(
        HeldStreams held,
        StreamEndings endings,
        StreamStore store,
        UploadStore uploads,
        FileStore files,
        Submissions submissions) {
    private static final int LONGEST_NAME = 200;

    /**
     * The answer to an append.
     *
     * @param offset how many bytes are held, and so where to go on from
     * @param conflict why the bytes were not taken, if they do not join those held
     */
    public record Appended(
            long offset,
            @Nullable Message conflict,
            @Nullable Message warning) {}

    /** On return the bytes are on disk. A bad row stops the stream, and is thrown. */
    public Appended append(Actor actor, String typedName, long offset, InputStream body) throws IOException {
        String firm = actor.ownFirm();
        String name = Texts.line("name", typedName, LONGEST_NAME);
        PushbackInputStream bytes = new PushbackInputStream(body);
        boolean empty = isEmpty(bytes);
        Optional<HeldStream> open = held.find(firm, name);
        if (open.isEmpty()) {
            Optional<Upload> before = lapsed(firm, name, empty);
            long length = before.map(Upload::bytes).orElse(0L);
            if (empty || offset > length) {
                return new Appended(length, offset > length ? gap(length) : null, null);
            }
            open = Optional.of(held.open(firm, name, before.map(Upload::id).orElse(null)));
        }
        HeldStream stream = open.get();
        stream.writing.lock();
        try {
            return stream.isOpen() ? append(actor, stream, offset, bytes, empty) : append(actor, name, offset, bytes);
        } finally {
            stream.writing.unlock();
        }
    }

    /** Asking again gives the same upload. */
    public LogStream finish(Actor actor, String name) {
        String firm = actor.ownFirm();
        Optional<HeldStream> open = held.find(firm, name);
        if (open.isEmpty()) {
            return store.latest(firm, name).filter(row -> row.upload() != null).orElseThrow(NotFound::new);
        }
        HeldStream stream = open.get();
        stream.writing.lock();
        try {
            return endings.end(actor, stream, LogStream.State.FINISHED);
        } finally {
            stream.writing.unlock();
        }
    }

    private Appended append(Actor actor, HeldStream stream, long offset, PushbackInputStream bytes, boolean empty)
            throws IOException {
        takeBack(stream);
        long length = stream.length();
        if (offset > length) {
            return new Appended(length, gap(length), null);
        }
        if (offset < length && !repeats(stream, offset, bytes)) {
            Message differs = Message.of("today.other-bytes", stream.row().name());
            return isEmpty(bytes) ? new Appended(length, null, differs) : new Appended(length, differs, null);
        }
        // Bytes sent again do not say that there are no more.
        if ((empty && offset == length) || !isEmpty(bytes)) {
            LongConsumer room = empty ? grown -> {} : roomFor(stream);
            stream.grown(stream.file().append(length, bytes, room), held.nowNanos());
            stream.readIfFree();
        }
        if (stream.fault() != null) {
            throw stopped(endings.end(actor, stream, LogStream.State.STOPPED));
        }
        return new Appended(stream.length(), null, stream.unread());
    }

    /** The upload of the name's ended stream, if it may be asked after or go on. */
    private Optional<Upload> lapsed(String firm, String name, boolean asking) {
        Optional<LogStream> ended = store.latest(firm, name).filter(row -> row.state() != LogStream.State.OPEN);
        ended.ifPresent(row -> {
            if (row.state() == LogStream.State.STOPPED) {
                throw stopped(row);
            }
            if (row.state() == LogStream.State.FINISHED && !asking) {
                throw new Refusal(Message.of("today.stream-finished", name));
            }
        });
        return ended.map(LogStream::upload).map(uploads::get);
    }

    /** A stream that goes on from an upload begins with that upload's bytes. */
    private void takeBack(HeldStream stream) throws IOException {
        Long before = stream.row().upload();
        Upload upload = before == null ? null : uploads.get(before);
        if (upload != null && stream.length() < upload.bytes()) {
            try (InputStream bytes = files.open(upload.sha256())) {
                bytes.skipNBytes(stream.length());
                stream.grown(stream.file().append(stream.length(), bytes, roomFor(stream)), held.nowNanos());
            }
        }
    }

    private LongConsumer roomFor(HeldStream stream) {
        String firm = stream.row().firm();
        return submissions.roomFor(
                firm,
                held.of(firm).stream()
                        .filter(other -> other != stream)
                        .mapToLong(HeldStream::length)
                        .sum());
    }

    /** Reads as much of the body as is held already. */
    private static boolean repeats(HeldStream stream, long offset, InputStream body) throws IOException {
        boolean same = true;
        try (InputStream kept = stream.file().read(offset, stream.length())) {
            for (long left = stream.length() - offset; left > 0; ) {
                byte[] sent = body.readNBytes((int) Math.min(left, IOUtils.DEFAULT_BUFFER_SIZE));
                same &= Arrays.equals(sent, kept.readNBytes(sent.length));
                left = sent.length == 0 ? 0 : left - sent.length;
            }
        }
        return same;
    }

    private static boolean isEmpty(PushbackInputStream bytes) throws IOException {
        int first = bytes.read();
        if (first >= 0) {
            bytes.unread(first);
        }
        return first < 0;
    }

    private static Message gap(long length) {
        return Message.of("today.gap", Long.toString(length));
    }

    private static Refusal stopped(LogStream row) {
        return new Refusal(Message.of("today.stream-stopped", row.name(), Objects.requireNonNull(row.error())));
    }
}
