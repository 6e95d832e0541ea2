package org.kvant.report.input;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.kvant.report.Notice;
import org.kvant.text.Place;

/** Counts remarks and keeps the first few places of each. */
public final class Remarks {
    private static final int EXAMPLES = 5;

    private final Map<Remark, Count> counts = new EnumMap<>(Remark.class);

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

    public void addAll(Remarks later, long linesBefore) {
        for (Map.Entry<Remark, Count> entry : later.counts.entrySet()) {
            Count count = count(entry.getKey());
            count.rows += entry.getValue().rows;
            for (Place place : entry.getValue().examples) {
                count.example(Place.of(place.file(), linesBefore + place.line()));
            }
        }
    }

    public List<Notice> notices() {
        List<Notice> notices = new ArrayList<>();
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
                out.writeUTF(place.file());
                out.writeLong(place.line());
            }
        }
    }

    public static Remarks readFrom(DataInput in) throws IOException {
        Remarks remarks = new Remarks();
        for (int kinds = in.readInt(); kinds > 0; kinds--) {
            Count count = remarks.count(Remark.valueOf(in.readUTF()));
            count.rows = in.readLong();
            for (int examples = in.readInt(); examples > 0; examples--) {
                count.example(Place.of(in.readUTF(), in.readLong()));
            }
        }
        return remarks;
    }

    private Count count(Remark remark) {
        return counts.computeIfAbsent(remark, absent -> new Count());
    }
}
