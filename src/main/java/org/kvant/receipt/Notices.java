package org.kvant.receipt;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.kvant.event.Origin;
import org.kvant.input.Notice;
import org.kvant.replay.Warning;
import org.kvant.text.Message;

/** Adds up what the readers and the replay have to say, one entry for each kind of remark. */
public final class Notices {
    private static final int EXAMPLES = 3;

    private final Map<Message, Notice> byText = new LinkedHashMap<>();

    public void add(Warning warning) {
        add(new Notice(
                warning.kind().label(),
                false,
                warning.count(),
                warning.examples().stream().map(Origin::place).toList()));
    }

    public void add(Notice notice) {
        byText.merge(
                notice.what(),
                notice,
                (one, other) -> new Notice(
                        one.what(),
                        one.rowsIgnored(),
                        one.count() + other.count(),
                        Stream.concat(one.examples().stream(), other.examples().stream())
                                .distinct()
                                .limit(EXAMPLES)
                                .toList()));
    }

    public List<Notice> list() {
        return List.copyOf(byText.values());
    }
}
