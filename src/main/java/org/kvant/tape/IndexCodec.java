package org.kvant.tape;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import org.kvant.input.Correction;
import org.kvant.input.Remarks;

/** The end of a tape: its index, then the index's length and checksum, and the format's mark. */
public final class IndexCodec {
    /** "KVTAPE", the readers' edition, and a version to raise when the layout changes. */
    private static final long MARK = 0x4B56_5441_5045_0004L | Correction.READERS_EDITION << 8;

    private static final int FOOTER_BYTES = 16;

    private IndexCodec() {}

    public static Optional<TapeIndex> read(Path tape) {
        if (!Files.isRegularFile(tape)) {
            return Optional.empty();
        }
        try (RandomAccessFile file = new RandomAccessFile(tape.toFile(), "r")) {
            long footer = file.length() - FOOTER_BYTES;
            if (footer < 0) {
                return Optional.empty();
            }
            file.seek(footer);
            int length = file.readInt();
            int checksum = file.readInt();
            if (file.readLong() != MARK || length < 0 || length > footer) {
                return Optional.empty();
            }
            byte[] index = new byte[length];
            file.seek(footer - length);
            file.readFully(index);
            return checksum(index) == checksum
                    ? Optional.of(decode(new DataInputStream(new ByteArrayInputStream(index))))
                    : Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static byte[] encode(TapeIndex index) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeInt(index.files().size());
        for (TapeIndex.Part part : index.files()) {
            out.writeUTF(part.name());
            out.writeUTF(part.format().name());
            out.writeBoolean(part.lots());
            out.writeBoolean(part.datedBySession());
            part.remarks().writeTo(out);
        }
        out.writeInt(index.accounts().size());
        for (String account : index.accounts()) {
            out.writeUTF(account);
        }
        out.writeInt(index.tracks().size());
        for (Track track : index.tracks()) {
            encode(track, out);
        }
        index.remarks().writeTo(out);
        int checksum = checksum(bytes.toByteArray());
        out.writeInt(bytes.size());
        out.writeInt(checksum);
        out.writeLong(MARK);
        return bytes.toByteArray();
    }

    private static void encode(Track track, DataOutputStream out) throws IOException {
        out.writeInt(track.file());
        out.writeUTF(track.kind().name());
        out.writeLong(track.key().epochDay());
        out.writeUTF(track.contract());
        out.writeLong(track.key().session());
        out.writeInt(track.tallies().size());
        for (Tally tally : track.tallies()) {
            out.writeInt(tally.account);
            out.writeLong(tally.rows);
            out.writeLong(tally.notCounting);
            out.writeLong(tally.firstNanos);
            out.writeLong(tally.lastNanos);
        }
        out.writeInt(track.extents().count());
        for (int extent = 0; extent < track.extents().count(); extent++) {
            out.writeLong(track.extents().offset(extent));
            out.writeInt(track.extents().length(extent));
        }
    }

    private static TapeIndex decode(DataInputStream in) throws IOException {
        List<TapeIndex.Part> files = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            files.add(new TapeIndex.Part(
                    in.readUTF(), new Format(in.readUTF()), in.readBoolean(), in.readBoolean(), Remarks.readFrom(in)));
        }
        List<String> accounts = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            accounts.add(in.readUTF());
        }
        List<Track> tracks = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            tracks.add(decodeTrack(in));
        }
        return new TapeIndex(files, accounts, tracks, Remarks.readFrom(in));
    }

    private static Track decodeTrack(DataInputStream in) throws IOException {
        int file = in.readInt();
        TrackKey key = new TrackKey(
                TrackKind.valueOf(in.readUTF()), in.readLong(), in.readUTF().intern(), in.readLong());
        List<Tally> tallies = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            Tally tally = new Tally(in.readInt());
            tally.add(in.readLong(), in.readLong(), in.readLong(), in.readLong());
            tallies.add(tally);
        }
        Extents extents = new Extents();
        for (int left = in.readInt(); left > 0; left--) {
            extents.add(in.readLong(), in.readInt());
        }
        return new Track(file, key, List.copyOf(tallies), extents);
    }

    private static int checksum(byte[] bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes);
        return (int) crc.getValue();
    }
}
