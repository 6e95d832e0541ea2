package org.kvant.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.program.yaml.ProgramTexts.read;
import static org.kvant.program.yaml.ProgramTexts.shipped;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.kvant.bundled.ProgramFiles;
import org.kvant.program.Component;
import org.kvant.reward.Trial;

class TrialTest {
    @Test
    void noShippedProgramPaysAFirmThatNeverQuotes() {
        assertThat(ProgramFiles.shipped()).allSatisfy(version -> {
            List<BigDecimal> totals =
                    Trial.all(version.program()).stream().map(Trial::total).toList();
            assertThat(totals).isSorted().startsWith(new BigDecimal("0.00"));
            assertThat(totals.get(2)).isPositive();
            assertThat(Trial.warning(version.program())).isEmpty();
        });
    }

    @Test
    void theMetalsPayTheirLowSumsAtTheMinimumAndTheirHighOnesAtFullScore() {
        // 2 x 70,000 + 550,000 + 75,000 + 4 x 80,000
        assertThat(Trial.all(read(shipped("metals"))))
                .map(trial -> trial.pay().get(Component.FIXED).intValueExact())
                .containsExactly(0, 1_085_000, 2_170_000);
    }

    @Test
    void aRecipeIsPricedInAllItsParts() {
        // 300,000 + 0.5 x 100 x 42 x (I + 1)
        assertThat(Trial.all(read(Recipes.text("perpetuals"))))
                .map(trial -> trial.total().intValueExact())
                .containsExactly(0, 302_100, 304_200);
    }

    @Test
    void aCapForEachInstrumentIsNotedWithItsTotal() {
        assertThat(Trial.notes(read(Recipes.text("perpetuals").replace("per: program, active", "active"))))
                .last()
                .asString()
                .contains("is for each of 2 instruments, so 1,400,000.00");
    }
}
