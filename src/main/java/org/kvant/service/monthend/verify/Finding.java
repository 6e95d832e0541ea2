package org.kvant.service.monthend.verify;

import java.util.List;
import org.kvant.text.Message;

/** The outcome of one step of a verification; it passes if it has no fault. */
public record Finding(Message checked, List<Message> faults) {}
