package org.kvant.demo;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.kvant.program.Participant;

/**
 * A firm of the demo.
 *
 * @param tightness its usual spread, as a share of the limit
 * @param missRate of an ordinary obligation on an ordinary day
 * @param instruments by program; an empty text means all
 */
public record MadeUpFirm(String id, String name, double tightness, double missRate, Map<String, String> instruments) {
    private static final String CONTESTED = "AFKS FEES IRAO MAGN MTSI PIKK RTKM MVID";

    /** The first is the one that the visitor signs in as. */
    public static final List<MadeUpFirm> ALL = List.of(
            new MadeUpFirm(
                    "alder",
                    "Alder Demo Trading",
                    0.62,
                    0.012,
                    Map.of(
                            "share-futures",
                            "",
                            "usdrub-options",
                            "",
                            "brent-gold-silver",
                            "",
                            "metals",
                            "",
                            "good-morning",
                            "")),
            new MadeUpFirm(
                    "birch",
                    "Birch Demo Capital",
                    0.55,
                    0.015,
                    Map.of(
                            "share-futures",
                            CONTESTED + " SIBN POSI FLOT T",
                            "brent-gold-silver",
                            "",
                            "good-morning",
                            "")),
            new MadeUpFirm(
                    "cedar",
                    "Cedar Demo Securities",
                    0.66,
                    0.03,
                    Map.of(
                            "share-futures",
                            CONTESTED,
                            "usdrub-options",
                            "Si-quarterly",
                            "metals",
                            "PLT PLD GOLDM SILVM")),
            new MadeUpFirm(
                    "elm",
                    "Elm Demo Markets",
                    0.6,
                    0.05,
                    Map.of("share-futures", CONTESTED, "metals", "ALUM COPPER ZINC NICKEL")),
            new MadeUpFirm(
                    "fir",
                    "Fir Demo Partners",
                    0.78,
                    0.02,
                    Map.of("share-futures", "AFKS MAGN MTSI RTKM SIBN", "brent-gold-silver", "GOLD SILV")),
            new MadeUpFirm(
                    "hazel", "Hazel Demo Brokerage", 0.72, 0.04, Map.of("share-futures", "AFKS MAGN MTSI POSI T")));

    List<Participant> participants(LocalDate from) {
        List<Participant> participants = new ArrayList<>();
        for (String program : instruments.keySet().stream().sorted().toList()) {
            String chosen = instruments.getOrDefault(program, "");
            int number = participants.size() + 1;
            participants.add(new Participant(
                    id + "-" + number,
                    id,
                    program,
                    List.of(id.toUpperCase(Locale.ROOT) + "0" + number),
                    chosen.isEmpty() ? List.of() : List.of(chosen.split(" ")),
                    List.of(),
                    from,
                    null,
                    null));
        }
        return participants;
    }
}
