package org.kvant.service.today;

import java.time.LocalDate;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kvant.report.GrowingReport;
import org.kvant.store.today.LogStream;
import org.kvant.store.today.StreamFile;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** A stream whose bytes are on disk, with the reader that follows them. */
final class HeldStream {
    /** Held while bytes are added, or the stream is ended. */
    final Lock writing = new ReentrantLock();

    private final Lock reading = new ReentrantLock();
    private final StreamFile file;
    private final Supplier<GrowingReport> readers;

    private volatile LogStream row;
    private volatile long length;
    private volatile long heardNanos;
    private volatile long vouchedNanos;
    private volatile @Nullable Fault fault;
    private volatile @Nullable Message unread;
    private volatile NavigableSet<LocalDate> dates = new TreeSet<>();
    private volatile boolean released;
    private @Nullable GrowingReport reader;
    private final AtomicInteger edition = new AtomicInteger();

    /** A row that cannot be taken, and how many of the bytes are to become an upload. */
    record Fault(Refusal refusal, long goodBytes) {}

    HeldStream(LogStream row, StreamFile file, long length, long nowNanos, Supplier<GrowingReport> readers) {
        this.row = row;
        this.file = file;
        this.length = length;
        this.readers = readers;
        heardNanos = nowNanos;
    }

    LogStream row() {
        return row;
    }

    /** Among the sources of a day, beside the uploads' numbers. */
    String sourceId() {
        return "stream-" + row.id();
    }

    boolean isOpen() {
        return row.state() == LogStream.State.OPEN;
    }

    StreamFile file() {
        return file;
    }

    /** Of the bytes that are safe on disk. */
    long length() {
        return length;
    }

    long heardNanos() {
        return heardNanos;
    }

    /** When the sender last said that it had nothing more. */
    long vouchedNanos() {
        return vouchedNanos;
    }

    /** Of its rows, as far as they have been read. */
    NavigableSet<LocalDate> dates() {
        return dates;
    }

    @Nullable
    Fault fault() {
        return fault;
    }

    @Nullable
    Message unread() {
        return unread;
    }

    /** Moves when rows that were drained will be given again. */
    int edition() {
        return edition.get();
    }

    void grown(long newLength, long nowNanos) {
        vouchedNanos = newLength == length ? nowNanos : vouchedNanos;
        length = newLength;
        heardNanos = nowNanos;
    }

    void ended(LogStream ended, long keptBytes) {
        row = ended;
        if (fault != null) {
            withReader(() -> {
                // An upload that holds the bad row too has nothing to show.
                fault = keptBytes < length ? null : fault;
                length = keptBytes;
                vouchedNanos = 0;
                forgetReader();
            });
        }
    }

    /** Finds a bad row at once, unless the stream is being read from its start. */
    void readIfFree() {
        if (reading.tryLock()) {
            try {
                read(false);
            } finally {
                reading.unlock();
            }
        }
    }

    void readToEnd() {
        withReader(() -> read(true));
    }

    void drain(GrowingReport.Reader into) {
        withReader(() -> {
            read(false);
            if (reader != null && fault == null) {
                reader.drain(into);
            }
        });
    }

    /** The next drain gives all the rows. */
    void rewind() {
        withReader(this::forgetReader);
    }

    /** Gives all the rows through a reader of its own. */
    void readAside(GrowingReport.Reader into) {
        Fault known = fault;
        try (GrowingReport aside = readers.get()) {
            aside.read(known == null ? length : known.goodBytes(), false);
            aside.drain(into);
        }
    }

    /** For what only the replay shows. */
    void refuse(Refusal refusal) {
        withReader(() -> {
            if (reader != null && fault == null) {
                fault = new Fault(refusal, reader.bytesBefore(refusal).orElse(length));
            }
        });
    }

    /** Unless it is being read. Returns whether its file may go. */
    boolean release() {
        if (reading.tryLock()) {
            try {
                released = true;
                forgetReader();
            } finally {
                reading.unlock();
            }
        }
        return released;
    }

    private void read(boolean complete) {
        if (fault != null || released) {
            return;
        }
        GrowingReport current = reader == null ? readers.get() : reader;
        reader = current;
        try {
            current.read(length, complete);
            unread = current.unread();
            dates = current.dates();
        } catch (Refusal refusal) {
            fault = new Fault(refusal, current.bytesBefore(refusal).orElse(length));
        } catch (RuntimeException | OutOfMemoryError e) {
            // It may have taken half of a stretch.
            forgetReader();
            throw e;
        }
    }

    private void forgetReader() {
        if (reader != null) {
            reader.close();
            reader = null;
            edition.incrementAndGet();
        }
    }

    private void withReader(Runnable work) {
        reading.lock();
        try {
            work.run();
        } finally {
            reading.unlock();
        }
    }
}
