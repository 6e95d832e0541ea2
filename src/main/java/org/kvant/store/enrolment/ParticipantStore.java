package org.kvant.store.enrolment;

import java.time.LocalDate;
import java.util.List;
import org.kvant.program.Participant;
import org.kvant.store.Database;
import org.kvant.store.SpacedList;

public record ParticipantStore(Database database) {

    public List<Participant> all() {
        return database.query(sql -> sql.select("SELECT * FROM participants ORDER BY id")
                .map(row -> new Participant(
                        row.getColumn("id", String.class),
                        row.getColumn("firm", String.class),
                        row.getColumn("program", String.class),
                        SpacedList.split(row.getColumn("accounts", String.class)),
                        SpacedList.split(row.getColumn("instruments", String.class)),
                        SpacedList.split(row.getColumn("quanta", String.class)).stream()
                                .map(Integer::valueOf)
                                .toList(),
                        row.getColumn("first_date", LocalDate.class),
                        row.getColumn("last_date", LocalDate.class),
                        row.getColumn("agreement_date", LocalDate.class)))
                .list());
    }

    /** Adds the participant, or changes the one of its id. Its firm and program stay. */
    public void save(Participant participant) {
        database.update(sql -> sql.createUpdate("""
                        INSERT INTO participants
                        VALUES (:id, :firm, :program, :accountWords, :instrumentWords, :quantumWords, :from, :to, :agreementDate)
                        ON CONFLICT DO UPDATE SET accounts = excluded.accounts, instruments = excluded.instruments,
                            quanta = excluded.quanta, first_date = excluded.first_date, last_date = excluded.last_date,
                            agreement_date = excluded.agreement_date""")
                .bindMethods(participant)
                .bind("accountWords", SpacedList.join(participant.accounts()))
                .bind("instrumentWords", SpacedList.join(participant.instruments()))
                .bind("quantumWords", SpacedList.join(participant.quanta()))
                .execute());
    }
}
