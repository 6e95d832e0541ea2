package org.kvant.input;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.kvant.text.Place;

/** Counts remarks and keeps the first few places of each. */
public final class Remarks {
    private static final int EXAMPLES = 5;

    private final Map<Remark, Count> counts = new EnumMap<>(Remark.class);
    private final List<Told> told = new ArrayList<>();
    private final Map<Correction, Place> corrections = new EnumMap<>(Correction.class);

    private record Told(Remark remark, Place place, List<String> details) {}

    private static final class Count {
        final List<Place> examples = new ArrayList<>();
        long rows;

        void example(Place place) {
            if (examples.size() < EXAMPLES) {
                examples.add(place);
            }
        }
    }

    public void add(Remark remark, Place place) {
        Count count = count(remark);
        count.rows++;
        count.example(place);
    }

    /** For what is told one by one, and not counted. The caller bounds how often. */
    public void tell(Remark remark, Place place, String... details) {
        told.add(new Told(remark, place, List.of(details)));
    }

    /** Notes a row that an earlier edition of the readers took otherwise. */
    public void corrected(Correction correction, Place place) {
        corrections.putIfAbsent(correction, place);
    }

    public void addAll(Remarks later, long linesBefore) {
        for (Map.Entry<Remark, Count> entry : later.counts.entrySet()) {
            Count count = count(entry.getKey());
            count.rows += entry.getValue().rows;
            for (Place place : entry.getValue().examples) {
                count.example(Place.of(place.file(), linesBefore + place.line()));
            }
        }
        told.addAll(later.told);
        for (Map.Entry<Correction, Place> entry : later.corrections.entrySet()) {
            corrected(
                    entry.getKey(),
                    Place.of(
                            entry.getValue().file(),
                            linesBefore + entry.getValue().line()));
        }
    }

    public boolean has(Remark remark) {
        return counts.containsKey(remark);
    }

    /** Each with the first row that it bears on. */
    public Map<Correction, Place> corrections() {
        return corrections;
    }

    public List<Notice> notices() {
        List<Notice> notices = new ArrayList<>();
        for (Told one : told) {
            List<Place> line = one.place().line() == 0 ? List.of() : List.of(one.place());
            notices.add(new Notice(
                    one.remark().what(one.details().toArray()), one.remark().rowsIgnored(), 0, line));
        }
        counts.forEach((remark, count) ->
                notices.add(new Notice(remark.what(), remark.rowsIgnored(), count.rows, List.copyOf(count.examples))));
        return notices;
    }

    public void writeTo(DataOutput out) throws IOException {
        out.writeInt(counts.size());
        for (Map.Entry<Remark, Count> entry : counts.entrySet()) {
            out.writeUTF(entry.getKey().name());
            out.writeLong(entry.getValue().rows);
            out.writeInt(entry.getValue().examples.size());
            for (Place place : entry.getValue().examples) {
                write(place, out);
            }
        }
        out.writeInt(told.size());
        for (Told one : told) {
            out.writeUTF(one.remark().name());
            write(one.place(), out);
            out.writeInt(one.details().size());
            for (String detail : one.details()) {
                out.writeUTF(detail);
            }
        }
        out.writeInt(corrections.size());
        for (Map.Entry<Correction, Place> entry : corrections.entrySet()) {
            out.writeUTF(entry.getKey().name());
            write(entry.getValue(), out);
        }
    }

    public static Remarks readFrom(DataInput in) throws IOException {
        Remarks remarks = new Remarks();
        for (int kinds = in.readInt(); kinds > 0; kinds--) {
            Count count = remarks.count(Remark.valueOf(in.readUTF()));
            count.rows = in.readLong();
            for (int examples = in.readInt(); examples > 0; examples--) {
                count.example(readPlace(in));
            }
        }
        for (int left = in.readInt(); left > 0; left--) {
            Told one = new Told(Remark.valueOf(in.readUTF()), readPlace(in), new ArrayList<>());
            for (int details = in.readInt(); details > 0; details--) {
                one.details().add(in.readUTF());
            }
            remarks.told.add(one);
        }
        for (int left = in.readInt(); left > 0; left--) {
            remarks.corrected(Correction.valueOf(in.readUTF()), readPlace(in));
        }
        return remarks;
    }

    private static void write(Place place, DataOutput out) throws IOException {
        out.writeUTF(place.file());
        out.writeLong(place.line());
    }

    private static Place readPlace(DataInput in) throws IOException {
        return Place.of(in.readUTF(), in.readLong());
    }

    private Count count(Remark remark) {
        return counts.computeIfAbsent(remark, absent -> new Count());
    }
}
