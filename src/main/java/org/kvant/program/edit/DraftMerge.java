package org.kvant.program.edit;

import com.github.difflib.DiffUtils;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Compares and merges drafts line by line, for when they differ in comments or cannot be read as programs. */
public final class DraftMerge {
    private DraftMerge() {}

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
        return DiffUtils.diff(old, fresh).getDeltas().stream()
                .flatMap(delta -> split(new Hunk(
                                delta.getSource().getPosition(),
                                delta.getSource().getLines(),
                                delta.getTarget().getLines()))
                        .stream())
                .toList();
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
