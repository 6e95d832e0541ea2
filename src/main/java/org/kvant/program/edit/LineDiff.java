package org.kvant.program.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Compares texts line by line, for when they differ in comments or cannot be read as programs. */
public final class LineDiff {
    private LineDiff() {}

    /**
     * A run of lines replaced by others.
     *
     * @param from the index of the first old line that is replaced
     */
    public record Hunk(int from, List<String> removed, List<String> added) {
        int to() {
            return from + removed.size();
        }

        boolean overlaps(Hunk other) {
            return from < other.to() && other.from < to();
        }
    }

    public static List<Hunk> between(String before, String after) {
        List<String> old = before.lines().toList();
        List<String> fresh = after.lines().toList();
        // A draft has a bound on its lines, which keeps this table of common subsequences small.
        short[][] common = new short[old.size() + 1][fresh.size() + 1];
        for (int i = old.size() - 1; i >= 0; i--) {
            for (int j = fresh.size() - 1; j >= 0; j--) {
                common[i][j] = (short)
                        (old.get(i).equals(fresh.get(j))
                                ? common[i + 1][j + 1] + 1
                                : Math.max(common[i + 1][j], common[i][j + 1]));
            }
        }
        List<Hunk> hunks = new ArrayList<>();
        int i = 0;
        int j = 0;
        while (i <= old.size() && j <= fresh.size()) {
            int fromOld = i;
            int fromFresh = j;
            while ((i < old.size() || j < fresh.size())
                    && !(i < old.size() && j < fresh.size() && old.get(i).equals(fresh.get(j)))) {
                if (j == fresh.size() || (i < old.size() && common[i + 1][j] >= common[i][j + 1])) {
                    i++;
                } else {
                    j++;
                }
            }
            hunks.addAll(split(new Hunk(fromOld, old.subList(fromOld, i), fresh.subList(fromFresh, j))));
            i++;
            j++;
        }
        return hunks;
    }

    /** Both sets of changes in one text. Where both changed a line, it is as in {@code mine}. */
    public static String merge(String base, String theirs, String mine) {
        List<Hunk> own = between(base, mine);
        List<Hunk> hunks = new ArrayList<>(own);
        between(base, theirs).stream()
                .filter(hunk -> !own.contains(hunk) && own.stream().noneMatch(hunk::overlaps))
                .forEach(hunks::add);
        hunks.sort(
                Comparator.comparingInt(Hunk::from).thenComparingInt(Hunk::to).reversed());
        List<String> lines = new ArrayList<>(base.lines().toList());
        for (Hunk hunk : hunks) {
            lines.subList(hunk.from(), hunk.to()).clear();
            lines.addAll(hunk.from(), hunk.added());
        }
        return String.join("\n", lines) + "\n";
    }

    /** Lines replaced one for one are changes of their own, so that neighbouring rows of a table merge. */
    private static List<Hunk> split(Hunk hunk) {
        if (hunk.removed().size() != hunk.added().size()) {
            return List.of(hunk);
        }
        return IntStream.range(0, hunk.added().size())
                .mapToObj(at -> new Hunk(
                        hunk.from() + at,
                        List.of(hunk.removed().get(at)),
                        List.of(hunk.added().get(at))))
                .toList();
    }
}
