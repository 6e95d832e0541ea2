package org.kvant.store.exchange;

import java.time.Instant;
import java.time.YearMonth;
import org.kvant.text.Message;

public record ClosedMonth(YearMonth month, Instant closedAt, Message closedBy) {}
