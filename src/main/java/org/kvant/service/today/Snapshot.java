package org.kvant.service.today;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kvant.live.Standing;
import org.kvant.text.Message;

/**
 * A firm's obligations of a date at a moment.
 *
 * @param problem why nothing is known of them, if its data cannot be replayed
 */
public record Snapshot(
        long momentNanos,
        List<Standing> standings,
        @Nullable Message problem) {}
