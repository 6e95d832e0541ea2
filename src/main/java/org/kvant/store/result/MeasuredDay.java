package org.kvant.store.result;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kvant.replay.FirmDay;

/**
 * A firm's date with what it was measured from.
 *
 * @param own by the firm's own reports alone, where the exchange's files override some of them
 */
public record MeasuredDay(FirmDay day, @Nullable FirmDay own, List<Long> uploads, String fingerprint) {}
