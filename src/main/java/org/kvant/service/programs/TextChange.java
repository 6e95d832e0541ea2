package org.kvant.service.programs;

import java.util.List;
import org.kvant.program.diff.Change;
import org.kvant.program.diff.ProgramDiff;
import org.kvant.program.edit.DraftMerge;

/** What an edit did: in words where both texts are programs that differ, and otherwise line by line. */
public record TextChange(List<Change> changes, List<DraftMerge.Hunk> lines) {
    static TextChange between(String program, String before, String after) {
        List<Change> changes = Parsed.of(before, program)
                .program()
                .flatMap(old -> Parsed.of(after, program).program().map(fresh -> ProgramDiff.between(old, fresh)))
                .orElse(List.of());
        return new TextChange(changes, changes.isEmpty() ? DraftMerge.between(before, after) : List.of());
    }

    public boolean isEmpty() {
        return changes.isEmpty() && lines.isEmpty();
    }
}
