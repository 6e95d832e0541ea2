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
 * @param perpetual for futures: the asset's one contract that never expires, instead of those that do
 */
public record Instrument(
        String code,
        Bilingual name,
        String asset,
        Kind kind,
        List<Integer> months,
        @Nullable BigDecimal strikeStep,
        boolean perpetual,
        Series series) {
    /** The code of what is paid for a program as a whole. No instrument can have it. */
    public static final String WHOLE = "Σ";

    public enum Kind {
        FUTURE,
        OPTION,
        SHARE
    }

    /** Which series of options are numbered. */
    public enum Series {
        /** Those of each month's third Thursday. */
        MONTHLY,
        /** All the others. */
        WEEKLY,
        ALL
    }

    /** Stands for all of a participant's instruments together. */
    public static Instrument whole(Kind kind) {
        return new Instrument(
                WHOLE,
                new Bilingual("Программа в целом", "Whole program"),
                "",
                kind,
                List.of(),
                null,
                false,
                Series.MONTHLY);
    }

    public boolean isWhole() {
        return code.equals(WHOLE);
    }

    public boolean expires() {
        return kind != Kind.SHARE && !perpetual;
    }

    public boolean isOf(ContractKind contract) {
        return switch (kind) {
            case FUTURE -> contract == ContractKind.FUTURE;
            case OPTION -> contract.isOption();
            case SHARE -> contract == ContractKind.SHARE;
        };
    }
}
