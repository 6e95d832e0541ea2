package org.kvant.service.desk;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kvant.text.Message;

/**
 * Something that is lost, or near to it.
 *
 * @param instrument absent where the whole month is at stake
 * @param alsoFall the other instruments that share its fate
 * @param instruments how many fall in all
 * @param chance of the loss, from 0 to 1
 * @param amount what is lost, or would be
 * @param atMost whether only a quantum falls, and so perhaps a part of the amount
 */
public record Concern(
        String participant,
        @Nullable String instrument,
        Message text,
        List<String> alsoFall,
        int instruments,
        boolean lost,
        double chance,
        BigDecimal amount,
        boolean atMost) {}
