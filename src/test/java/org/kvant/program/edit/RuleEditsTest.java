package org.kvant.program.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.kvant.program.yaml.ProgramTexts.diff;
import static org.kvant.program.yaml.ProgramTexts.read;
import static org.kvant.program.yaml.ProgramTexts.shipped;

import java.math.BigDecimal;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kvant.program.Payment;
import org.kvant.rules.Recipes;
import org.kvant.text.Language;

class RuleEditsTest {
    private static final String PERPETUALS = Recipes.text("perpetuals");
    private static final String UNPAID = PERPETUALS.replaceFirst("(?s)payments:.*", "");

    private static ProgramForm form(String yaml) {
        return new ProgramForm(yaml, null, Language.EN);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            EN | flat:sum                | 1,250,000.50 ₽ | sum: 1250000.5}
            EN | flat:sum                | 30,000         | sum: 30000}
            RU | flat:sum                | 1 250 000,50 ₽ | sum: 1250000.5}
            RU | flat:sum                | 30,000         | sum: "30,000"}
            EN | flat:sum                | 25%            | sum: 25%}
            EN | rebate:active           | 37.5%          | active: 0.375,
            RU | rebate:active           | 0,375          | active: 0.375,
            EN | row/day/GOLDF:spread    | 0.05           | spread: 0.05,
            RU | row/day/GOLDF:spread    | 0,5 %          | spread: 0.5%,
            RU | row/day/GOLDF:spread    | 3 шага цены    | spread: 3 ticks,
            EN | row/day/INDEXF:spread   | 6              | spread: 6 ticks,
            EN | row/day/INDEXF:spread   | 1.5 pt         | spread: 1.5,
            EN | row/day/GOLDF:size      | 1,000,000 ₽    | size: 1000000 RUB}
            EN | row/day/GOLDF:size      | 1,200          | size: 1200}
            RU | row/day/GOLDF:min       | 5 ч 10 мин     | min: 5 h 10 min}
            EN | row/day/GOLDF:min       | 4:50:00        | min: 4 h 50 min}
            EN | row/day/GOLDF:min       | 300            | min: 300 min}
            EN | row/day/GOLDF:min       | 65%            | min: 65%}
            RU | allowed:1               | 12,5%          | {1: 12.5%}
            EN | allowed:1               | 3              | {1: 3}
            EN | program:prorate         | true           | prorate: true
            """)
    void aFieldTakesANumberAsThePortalPrintsIt(Language language, String field, String typed, String written) {
        assertThat(new ProgramForm(PERPETUALS, null, language).with(Map.of(field, typed)))
                .contains(written);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "payments: []\n",
                "payments: none\n",
                "payments: {kind: rebate, clause: r, active: 1}\n",
                "payments:\n  - kind: rebate\n    clause: r\n    active: 1\n"
            })
    void aPaymentIsAddedHoweverTheListIsWrittenAndNeedsItsFigures(String payments) {
        String added = RuleEdits.addPayment(UNPAID + payments, "fund", "3.9", "GOLDF");

        assertThatThrownBy(() -> read(added)).hasMessageEndingWith("“sum” is missing");
        String filled = form(added).with(Map.of("fund/GOLDF:sum", "5,000"));
        assertThat(diff(UNPAID + payments, filled)).containsExactly("Prize fund (GOLDF): added");
        assertThat(read(form(filled).withRuleDropped(Map.of(), "fund/GOLDF"))).isEqualTo(read(UNPAID + payments));
    }

    @Test
    void aPrizeCanBeCompletedInTheForm() {
        String added = RuleEdits.addPayment(PERPETUALS, "prize", "4", "");
        String filled = form(added)
                .with(Map.of(
                        "prize/weights:time",
                        "1",
                        "prize/weights:volume",
                        "0",
                        "prize/weights:spread",
                        "0.5",
                        "prize/overall:prizes",
                        "30,000 ₽ · 20,000 ₽",
                        "prize:per",
                        "program"));

        assertThat(read(filled).payments(Payment.Prize.class)).singleElement().satisfies(prize -> {
            assertThat(prize.perProgram()).isTrue();
            assertThat(prize.leagues().get(0).prizes())
                    .map(BigDecimal::intValueExact)
                    .containsExactly(30_000, 20_000);
        });
    }

    @Test
    void aQuantumIsAddedLikeAnotherAndDroppedAgain() {
        String brent = shipped("brent-gold-silver");
        String added = RuleEdits.addQuantum(brent, new RuleEdits.NewQuantum(3, "07:00–09:50", false, "2"));

        assertThat(diff(brent, added))
                .hasSize(7)
                .allMatch(line -> line.contains("quantum 3"))
                .endsWith("Misses: quantum 3 allowance none → 7");
        assertThat(form(added).withRuleDropped(Map.of(), "hours/quantum-3/3")).isEqualTo(brent);
        assertThatThrownBy(() -> form(PERPETUALS).withRuleDropped(Map.of(), "hours/day/1"))
                .hasMessageContaining("last quantum");
    }
}
