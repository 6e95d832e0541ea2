package org.kvant.store.audit;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jdbi.v3.core.statement.Query;
import org.kvant.market.MoscowTime;
import org.kvant.store.Database;
import org.kvant.store.Json;
import org.kvant.text.Language;

public record AuditStore(Database database) {
    private static final String MATCHING = """
            FROM audit_log
            WHERE (:firm IS NULL OR firm = :firm) AND at >= :since AND at < :until
              AND NOT EXISTS (SELECT 1 FROM json_each(:words) WHERE instr(words, value) = 0)
            """;

    public void append(AuditEntry entry) {
        StringJoiner words = new StringJoiner("\n").add(Objects.toString(entry.firm(), ""));
        for (Language language : Language.values()) {
            words.add(entry.actor().in(language)).add(entry.what().in(language));
        }
        database.update(sql -> sql.execute(
                "INSERT INTO audit_log (at, actor, firm, what, words) VALUES (?, ?, ?, ?, ?)",
                entry.at(),
                entry.actor(),
                entry.firm(),
                entry.what(),
                fold(words.toString())));
    }

    public long count(AuditQuery query) {
        return database.query(sql ->
                matching(sql, "SELECT count(*) ", query, "").mapTo(Long.class).one());
    }

    /** Newest first. */
    public List<AuditEntry> search(AuditQuery query, int offset, int limit) {
        return database.query(sql -> matching(
                        sql, "SELECT at, actor, firm, what ", query, "ORDER BY id DESC LIMIT :limit OFFSET :offset")
                .bind("limit", limit)
                .bind("offset", offset)
                .map(ConstructorMapper.of(AuditEntry.class))
                .list());
    }

    private static Query matching(Handle sql, String select, AuditQuery query, String order) {
        return sql.createQuery(select + MATCHING + order)
                .bind("firm", query.firm())
                .bind("since", query.from() == null ? Long.MIN_VALUE : startOf(query.from()))
                .bind(
                        "until",
                        query.to() == null ? Long.MAX_VALUE : startOf(query.to().plusDays(1)))
                .bind(
                        "words",
                        Json.write(query.words().stream().map(AuditStore::fold).toList()));
    }

    private static long startOf(LocalDate date) {
        return date.atStartOfDay(MoscowTime.ZONE).toInstant().toEpochMilli();
    }

    private static String fold(String text) {
        return text.toLowerCase(Locale.ROOT).replace('ё', 'е').replace('\u00a0', ' ');
    }
}
