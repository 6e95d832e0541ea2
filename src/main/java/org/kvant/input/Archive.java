package org.kvant.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Refusal;

/** A zip file whose entries are checked against their checksums. */
final class Archive implements AutoCloseable {
    private static final int END_MARK = 0x06054b50;
    private static final int END_BYTES = 22;
    private static final int LONGEST_COMMENT = 0xFFFF;
    private static final int DIRECTORY_BYTES_PER_ENTRY = 1024;
    private static final int LONGEST_NAME = 1024;

    private final String name;
    private final ZipFile zip;
    private final List<ZipArchiveEntry> entries;

    interface EntryReader {
        void read(String entry, InputStream content) throws IOException;
    }

    private Archive(String name, ZipFile zip) {
        this.name = name;
        this.zip = zip;
        entries = Collections.list(zip.getEntries()).stream()
                .filter(entry -> !entry.isDirectory())
                .toList();
    }

    static Archive open(String name, Path file, ReadLimits limits) throws IOException {
        Refusal tooMany = new Refusal(Place.of(name), Message.of("report.too-many-files", limits.archiveEntries()));
        ByteBuffer end = endRecord(name, file);
        // The library loads the whole directory, so its size is checked first.
        long directoryBytes = Integer.toUnsignedLong(end.getInt(12));
        if (directoryBytes > (limits.archiveEntries() + 64L) * DIRECTORY_BYTES_PER_ENTRY) {
            throw tooMany;
        }
        Archive archive;
        try {
            // Windows writes Russian names in its DOS code page, unless the entry is marked as UTF-8.
            archive = new Archive(
                    name, ZipFile.builder().setPath(file).setCharset("IBM866").get());
        } catch (IOException | RuntimeException e) {
            Interruption.check();
            throw GuardedInput.damaged(name);
        }
        int listed = Short.toUnsignedInt(end.getShort(10));
        boolean whole =
                listed == 0xFFFF || Collections.list(archive.zip.getEntries()).size() == listed;
        if (!whole || (archive.entries.size() > limits.archiveEntries() && !archive.isWorkbook())) {
            archive.close();
            throw whole ? tooMany : GuardedInput.damaged(name);
        }
        return archive;
    }

    boolean isWorkbook() {
        return zip.getEntry("xl/workbook.xml") != null;
    }

    boolean isOfficeDocument() {
        return zip.getEntry("[Content_Types].xml") != null;
    }

    long declaredBytes() {
        return (long) entries.stream().mapToDouble(ZipArchiveEntry::getSize).sum() & Long.MAX_VALUE >> 1;
    }

    void forEach(IntConsumer counter, EntryReader reader) throws IOException {
        for (ZipArchiveEntry entry : entries) {
            String entryName =
                    entry.getName().substring(0, Math.min(entry.getName().length(), LONGEST_NAME));
            try (CheckedInputStream checked = new CheckedInputStream(content(entry), new CRC32())) {
                InputStream content = GuardedInput.unpacked(name, checked, counter);
                reader.read(entryName, content);
                content.transferTo(OutputStream.nullOutputStream());
                if (checked.getChecksum().getValue() != entry.getCrc()) {
                    throw GuardedInput.damaged(name);
                }
            }
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private InputStream content(ZipArchiveEntry entry) {
        if (entry.getGeneralPurposeBit().usesEncryption()) {
            throw new Refusal(Place.of(name), Message.of("report.password"));
        }
        try {
            return zip.getInputStream(entry);
        } catch (IOException | RuntimeException | NoClassDefFoundError unsupportedMethod) {
            Interruption.check();
            throw new Refusal(Place.of(name), Message.of("report.other-archive"));
        }
    }

    private static ByteBuffer endRecord(String name, Path path) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
            byte[] tail = new byte[(int) Math.min(file.length(), END_BYTES + LONGEST_COMMENT)];
            file.seek(file.length() - tail.length);
            file.readFully(tail);
            ByteBuffer bytes = ByteBuffer.wrap(tail).order(ByteOrder.LITTLE_ENDIAN);
            for (int at = tail.length - END_BYTES; at >= 0; at--) {
                if (bytes.getInt(at) == END_MARK) {
                    return bytes.slice(at, END_BYTES).order(ByteOrder.LITTLE_ENDIAN);
                }
            }
        }
        throw GuardedInput.damaged(name);
    }
}
