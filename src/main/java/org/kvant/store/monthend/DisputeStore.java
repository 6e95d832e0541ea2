package org.kvant.store.monthend;

import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jspecify.annotations.Nullable;
import org.kvant.obligation.Excuse;
import org.kvant.store.Database;

public record DisputeStore(Database database) {
    private static final RowMapper<Excuse> SUBJECT = ConstructorMapper.of(Excuse.class);
    private static final RowMapper<Dispute.Entry> ENTRY = ConstructorMapper.of(Dispute.Entry.class);

    public long open(String firm, YearMonth month, Excuse subject, Dispute.Entry claim) {
        return database.updateAndGet(sql -> {
            long id = sql.createQuery("""
                    INSERT INTO disputes VALUES (NULL, :firm, :month, :participant, :date, :instrument, :quantum, :expiry)
                    RETURNING id""")
                    .bindMethods(subject)
                    .bind("firm", firm)
                    .bind("month", month)
                    .mapTo(Long.class)
                    .one();
            add(id, claim);
            return id;
        });
    }

    public void add(long dispute, Dispute.Entry entry) {
        database.update(sql -> sql.createUpdate(
                        "INSERT INTO dispute_entries VALUES (NULL, :dispute, :kind, :text, :adjustment, :madeAt, :madeBy)")
                .bindMethods(entry)
                .bind("dispute", dispute)
                .execute());
    }

    public Optional<Dispute> find(long id) {
        return list("disputes.id = ?", id).stream().findFirst();
    }

    public Optional<Dispute> about(Excuse subject) {
        return list(
                        "participant = ? AND date = ? AND instrument = ? AND quantum = ? AND expiry = ?",
                        subject.participant(),
                        subject.date(),
                        subject.instrument(),
                        subject.quantum(),
                        subject.expiry())
                .stream()
                .findFirst();
    }

    public Optional<Dispute> behind(long adjustment) {
        return list("disputes.id IN (SELECT dispute FROM dispute_entries WHERE adjustment = ?)", adjustment).stream()
                .findFirst();
    }

    /** Newest first, here and below; with no firm, everyone's. */
    public List<Dispute> ofFirm(@Nullable String firm) {
        return firm == null ? list("TRUE") : list("firm = ?", firm);
    }

    public List<Dispute> of(YearMonth month) {
        return list("month = ?", month);
    }

    private List<Dispute> list(String condition, Object... arguments) {
        String query = "SELECT * FROM disputes JOIN dispute_entries ON dispute = disputes.id WHERE " + condition
                + " ORDER BY dispute DESC, dispute_entries.id";
        List<Dispute> oneEntryEach = database.query(sql -> sql.select(query, arguments)
                .map((row, context) -> new Dispute(
                        row.getLong("dispute"),
                        row.getString("firm"),
                        YearMonth.parse(row.getString("month")),
                        SUBJECT.map(row, context),
                        List.of(ENTRY.map(row, context))))
                .list());
        Map<Long, Dispute> whole = new LinkedHashMap<>();
        oneEntryEach.forEach(part -> whole.merge(part.id(), part, DisputeStore::joined));
        return List.copyOf(whole.values());
    }

    private static Dispute joined(Dispute earlier, Dispute later) {
        return new Dispute(
                earlier.id(),
                earlier.firm(),
                earlier.month(),
                earlier.subject(),
                Stream.concat(earlier.entries().stream(), later.entries().stream())
                        .toList());
    }
}
