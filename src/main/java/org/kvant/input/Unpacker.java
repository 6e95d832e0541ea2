package org.kvant.input;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Refusal;

/** Takes a file out of its gzip, zstd or zip, within the limits, and hands over each text or sheet in it. */
public final class Unpacker {
    private static final int MOST_LAYERS = 3;

    private final String upload;
    private final ReadOptions options;
    private final Visitor visitor;
    private final Remarks remarks;
    private long unpackedBytes;
    private int visited;
    private @Nullable OtherKind firstSkipped;

    public interface Visitor {
        void text(TextFile file) throws IOException;

        /** Returns the work of reading the sheet, or refuses it as a table of no known kind. */
        Runnable sheet(Table table);

        /** Whether an archive's entry of this name, if it is of no known kind, must be a damaged one. */
        default boolean expects(String entry) {
            return false;
        }
    }

    private Unpacker(String upload, ReadOptions options, Visitor visitor, Remarks remarks) {
        this.upload = upload;
        this.options = options;
        this.visitor = visitor;
        this.remarks = remarks;
    }

    /** Does not close the stream. */
    public static void unpack(String name, InputStream bytes, ReadOptions options, Visitor visitor, Remarks remarks)
            throws IOException {
        Unpacker unpacker = new Unpacker(name, options, visitor, remarks);
        try {
            unpacker.open(name, GuardedInput.stored(bytes), 0);
        } catch (OtherKind other) {
            throw other.whenAlone();
        }
        if (unpacker.visited == 0) {
            throw unpacker.firstSkipped == null
                    ? new Refusal(Place.of(name), Message.of("report.empty"))
                    : unpacker.firstSkipped.whenAlone();
        }
    }

    /** What file managers and spreadsheets leave beside a user's files. */
    public static boolean isHidden(String path) {
        for (String name : path.split("/", -1)) {
            boolean litter = name.equals("__MACOSX") || name.equals("Thumbs.db") || name.equals("desktop.ini");
            if (litter || name.startsWith("~$") || (name.startsWith(".") && !name.equals(".") && !name.equals(".."))) {
                return true;
            }
        }
        return false;
    }

    private void open(String name, InputStream source, int layers) throws IOException {
        byte[] head = source.readNBytes(Signature.BYTES);
        Signature signature = Signature.of(name, head);
        InputStream bytes = new SequenceInputStream(new ByteArrayInputStream(head), source);
        if (signature == Signature.TEXT) {
            text(TextFile.open(name, bytes, options.limits().lineBytes()));
        } else if (layers >= MOST_LAYERS || (layers > 0 && signature == Signature.ZSTD)) {
            throw nested(name);
        } else if (signature == Signature.ZIP) {
            zip(name, bytes, layers);
        } else {
            try (InputStream inner = Decompressor.open(name, signature, bytes)) {
                open(name, GuardedInput.unpacked(name, inner, this::count), layers + 1);
            }
        }
    }

    private void text(TextFile file) throws IOException {
        if (file.isBlank()) {
            remarks.add(Remark.EMPTY_FILE, Place.of(file.name()));
        } else {
            visitor.text(file);
            visited++;
        }
    }

    /** Only a zip's directory, at its end, shows that no entry is missing. So it is read from a copy on disk. */
    private void zip(String name, InputStream bytes, int layers) throws IOException {
        try (TempFile copy = TempFile.in(options.scratch())) {
            try (OutputStream out = Files.newOutputStream(copy.path())) {
                bytes.transferTo(out);
            }
            try (Archive archive = Archive.open(name, copy.path(), options.limits())) {
                checkSize(unpackedBytes + archive.declaredBytes());
                if (archive.isWorkbook()) {
                    archive.forEach(this::count, (entry, content) -> Workbook.checkPart(name, entry, content));
                    visited += Workbook.read(name, copy.path(), visitor, remarks);
                } else if (archive.isOfficeDocument()) {
                    throw new OtherKind(Place.of(name), Message.of("report.binary"));
                } else if (layers > 0) {
                    throw nested(name);
                } else {
                    archive.forEach(this::count, (entry, content) -> {
                        if (!isHidden(entry)) {
                            openEntry(name + "/" + entry, content);
                        }
                    });
                }
            }
        }
    }

    private void openEntry(String name, InputStream content) throws IOException {
        try {
            open(name, content, 1);
        } catch (OtherKind other) {
            if (visitor.expects(name)) {
                throw other;
            }
            firstSkipped = firstSkipped == null ? other : firstSkipped;
            remarks.tell(Remark.OTHER_FILE, Place.of(name), name);
        }
    }

    private void count(int bytes) {
        unpackedBytes += bytes;
        checkSize(unpackedBytes);
    }

    private void checkSize(long bytes) {
        long limit = options.limits().unpackedBytes();
        if (bytes > limit) {
            throw new Refusal(Place.of(upload), Message.of("report.too-large", limit));
        }
    }

    private static Refusal nested(String name) {
        return new Refusal(Place.of(name), Message.of("report.nested-archive"));
    }

    /** A class of its own, so that a plain file loads neither library. */
    private static final class Decompressor {
        static InputStream open(String name, Signature signature, InputStream bytes) {
            try {
                return signature == Signature.GZIP
                        ? GzipCompressorInputStream.builder()
                                .setInputStream(bytes)
                                .setDecompressConcatenated(true)
                                .get()
                        : new ZstdInputStreamNoFinalizer(bytes);
            } catch (IOException | IllegalArgumentException e) {
                throw GuardedInput.damaged(name);
            }
        }
    }
}
