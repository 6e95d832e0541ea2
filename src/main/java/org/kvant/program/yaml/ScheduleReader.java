package org.kvant.program.yaml;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.kvant.market.Session;
import org.kvant.program.Hours;
import org.kvant.program.Quantum;
import org.kvant.text.Message;

/** Named lists of quanta, which tables refer to. */
final class ScheduleReader {
    private ScheduleReader() {}

    static Map<String, List<Quantum>> schedules(Value mapping) {
        Map<String, List<Quantum>> schedules = new LinkedHashMap<>();
        for (Fields.Entry entry : Grammar.SCHEDULES.entries(mapping)) {
            List<Quantum> quanta = new ArrayList<>();
            for (Value listed : entry.value().items()) {
                mapping.faults().check(() -> {
                    Quantum quantum = quantum(Fields.of(listed, Grammar.QUANTUM));
                    if (quanta.stream().anyMatch(other -> other.number() == quantum.number())) {
                        throw listed.refusal(Message.of("program.twice", "quantum " + quantum.number()));
                    }
                    quanta.add(quantum);
                });
            }
            schedules.put(entry.key().code(), List.copyOf(quanta));
        }
        return schedules;
    }

    private static Quantum quantum(Fields fields) {
        Map<LocalDate, Hours> special = new TreeMap<>();
        for (Fields.Entry entry : fields.or("special", Grammar.SPECIAL_HOURS::entries, List.<Fields.Entry>of())) {
            special.put(entry.key().date(), hours(entry.value()));
        }
        return new Quantum(
                fields.get("quantum").ordinal(),
                fields.or("session", value -> value.oneOf(Session.class), Session.TRADING),
                hours(fields.get("hours")),
                Collections.unmodifiableMap(special));
    }

    static Hours hours(Value value) {
        String[] ends = value.text().split("[-–]", -1);
        LocalTime start = Value.timeOf(ends[0]);
        LocalTime end = ends.length == 2 ? Value.timeOf(ends[1]) : null;
        if (start == null || end == null || !start.isBefore(end)) {
            throw value.expected("program.hours");
        }
        return new Hours(start, end);
    }
}
