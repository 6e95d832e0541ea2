package org.kvant.program.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.kvant.program.yaml.ProgramTexts.diff;
import static org.kvant.program.yaml.ProgramTexts.read;
import static org.kvant.program.yaml.ProgramTexts.shipped;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kvant.program.Program;
import org.kvant.text.Bilingual;

class InstrumentEditsTest {
    @ParameterizedTest
    @CsvSource({
        "share-futures,MAGN",
        "share-futures,DOMRF",
        "metals,ZINC",
        "metals,GOLD",
        "usdrub-options,Si-monthly",
        "brent-gold-silver,BR",
        "good-morning,GAZP"
    })
    void droppingTouchesNoOtherInstrument(String program, String code) {
        String yaml = shipped(program);
        String dropped = InstrumentEdits.drop(yaml, code);

        assertThat(diff(yaml, dropped))
                .filteredOn(line -> !line.startsWith("Misses: lost together"))
                .containsExactly(code + ": dropped");
        assertThat(dropped).startsWith("# The format").doesNotContainPattern("\\b" + code + "[,\\]]");
    }

    @ParameterizedTest
    @CsvSource({
        "share-futures,TATNP",
        "metals,ZINC",
        "usdrub-options,Si-monthly",
        "brent-gold-silver,GOLD",
        "good-morning,GAZP"
    })
    void aNewcomerTakesTheRowsAndPaymentsOfItsModel(String program, String like) {
        String yaml = shipped(program);
        String added = InstrumentEdits.add(
                yaml, new InstrumentEdits.Newcomer("NEW", new Bilingual("Новый, да", "New: yes"), "", like));
        Program after = read(added);

        assertThat(after.instrument("NEW").orElseThrow().asset()).isEqualTo("NEW");
        assertThat(terms(after, "NEW")).isNotEmpty().isEqualTo(terms(after, like));
        assertThat(after.payments())
                .allMatch(payment ->
                        payment.scope().covers("NEW") == payment.scope().covers(like));
        assertThat(diff(yaml, added)).allMatch(line -> line.contains("NEW"));
        assertThat(InstrumentEdits.drop(added, "NEW")).isEqualTo(yaml);
    }

    @Test
    void quantaAndPaymentsGoWithTheirLastInstrument() {
        String yaml = shipped("metals");
        for (String code : InstrumentEdits.codes(yaml)) {
            if (!code.equals("GOLD")) {
                yaml = InstrumentEdits.drop(yaml, code);
                assertThat(read(yaml).instrument(code)).isEmpty();
            }
        }
        String goldAlone = yaml;

        assertThat(read(goldAlone).misses().allowed()).containsOnlyKeys(4);
        assertThat(read(goldAlone).payments()).hasSize(2);
        assertThatThrownBy(() -> InstrumentEdits.drop(goldAlone, "GOLD")).hasMessageContaining("last instrument");
    }

    private static List<String> terms(Program program, String code) {
        return program.rows().stream()
                .filter(row -> row.instrument().code().equals(code))
                .map(row -> row.toString().replace(row.instrument().toString(), ""))
                .toList();
    }
}
