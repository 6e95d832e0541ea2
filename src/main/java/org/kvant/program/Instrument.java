package org.kvant.program;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kvant.market.ContractKind;
import org.kvant.text.Bilingual;

/**
 * What a program asks to be quoted: the futures, option series or share of one asset.
 *
 * @param months the months whose expiries are numbered; empty for all
 * @param strikeStep for options: what the central strike is rounded to, and the distance to a neighbouring strike
 */
public record Instrument(
        String code,
        Bilingual name,
        String asset,
        Kind kind,
        List<Integer> months,
        @Nullable BigDecimal strikeStep) {

    public enum Kind {
        FUTURE,
        OPTION,
        SHARE
    }

    public boolean isOf(ContractKind contract) {
        return switch (kind) {
            case FUTURE -> contract == ContractKind.FUTURE;
            case OPTION -> contract.isOption();
            case SHARE -> contract == ContractKind.SHARE;
        };
    }
}
