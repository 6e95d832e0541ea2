package org.kvant.store.enrolment;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.kvant.store.Database;

public final class EnrolmentStore {
    private final Database database;
    private final ParticipantStore participants;

    public EnrolmentStore(Database database, ParticipantStore participants) {
        this.database = database;
        this.participants = participants;
    }

    /** By participant id. */
    public List<Enrolment> all() {
        return database.read(() -> {
            Map<String, Grounds> grounds = grounds();
            return participants.all().stream()
                    .map(participant ->
                            new Enrolment(participant, grounds.getOrDefault(participant.id(), Grounds.NONE)))
                    .toList();
        });
    }

    public Optional<Enrolment> find(String id) {
        return all().stream().filter(each -> each.participant().id().equals(id)).findFirst();
    }

    public void save(Enrolment enrolment) {
        database.update(sql -> {
            participants.save(enrolment.participant());
            sql.createUpdate("INSERT OR REPLACE INTO admission_grounds VALUES (:id, :turnover, :exempt)")
                    .bind("id", enrolment.participant().id())
                    .bindMethods(enrolment.grounds())
                    .execute();
        });
    }

    /** False, with nothing deleted, if an excuse, an adjustment or a dispute names the participant. */
    public boolean delete(String id) {
        return database.updateAndGet(sql -> sql.execute("""
                DELETE FROM participants WHERE id = ? AND id NOT IN (
                    SELECT participant FROM excuses UNION SELECT participant FROM adjustments
                    UNION SELECT participant FROM disputes)""", id)) > 0;
    }

    private Map<String, Grounds> grounds() {
        return database.query(sql -> sql.select("SELECT * FROM admission_grounds")
                .map(row -> Map.entry(
                        row.getColumn("participant", String.class),
                        new Grounds(
                                row.getColumn("turnover", BigDecimal.class), row.getColumn("exempt", Boolean.class))))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }
}
