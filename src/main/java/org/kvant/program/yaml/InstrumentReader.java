package org.kvant.program.yaml;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kvant.program.Instrument;
import org.kvant.program.Row;
import org.kvant.text.Message;

/** The list of instruments. One with a fault is still known by its code, so that its rows are not blamed. */
final class InstrumentReader {
    private final Map<String, Value> listedByCode = new LinkedHashMap<>();
    private final Map<String, Instrument> instruments = new LinkedHashMap<>();

    InstrumentReader(Fields root, Faults faults) {
        for (Value listed : root.get("instruments").items()) {
            faults.check(() -> {
                Fields fields = Fields.of(listed, Grammar.INSTRUMENT);
                String code = fields.get("code").text();
                if (listedByCode.putIfAbsent(code, listed) != null) {
                    throw listed.refusal(Message.of("program.twice", code));
                }
                instruments.put(code, instrument(fields, root.optional("kind", InstrumentReader::kind)));
            });
        }
    }

    List<Instrument> all() {
        return List.copyOf(instruments.values());
    }

    Set<String> codes() {
        return listedByCode.keySet();
    }

    /** Empty for one with a fault of its own. */
    Optional<Instrument> named(Value code) {
        if (!listedByCode.containsKey(code.text())) {
            throw code.refusal(Message.of("program.unknown-instrument", code.text()));
        }
        return Optional.ofNullable(instruments.get(code.text()));
    }

    void requireRows(List<Row> rows) {
        listedByCode.forEach((code, listed) -> {
            if (rows.stream().noneMatch(row -> row.instrument().code().equals(code))) {
                listed.report(Message.of("program.instrument-without-row", code));
            }
        });
    }

    private static Instrument.Kind kind(Value value) {
        return value.oneOf(Instrument.Kind.class);
    }

    private static Instrument instrument(Fields fields, Instrument.@Nullable Kind usualKind) {
        String code = fields.get("code").code();
        Instrument.Kind kind = usualKind == null || fields.has("kind") ? kind(fields.get("kind")) : usualKind;
        boolean perpetual = fields.or("perpetual", Value::flag, false);
        if (perpetual && kind != Instrument.Kind.FUTURE) {
            fields.refuseAny(Message.of("program.futures-only"), "perpetual");
        }
        if (perpetual) {
            fields.refuseAny(Message.of("program.never-expires"), "months");
        }
        if (kind != Instrument.Kind.OPTION) {
            fields.refuseAny(Message.of("program.options-only"), "series");
        }
        return new Instrument(
                code,
                fields.bilingual(),
                fields.or("asset", Value::code, code),
                kind,
                fields.list("months", month -> month.whole(1, 12)),
                kind == Instrument.Kind.OPTION ? fields.get("strike_step").positiveDecimal() : null,
                perpetual,
                fields.or("series", series -> series.oneOf(Instrument.Series.class), Instrument.Series.MONTHLY));
    }
}
