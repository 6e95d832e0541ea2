package org.kvant.store.monthend;

import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.apache.commons.codec.digest.DigestUtils;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.kvant.statement.Detail;
import org.kvant.statement.DocumentFormat;
import org.kvant.statement.StatementSummary;
import org.kvant.store.Database;
import org.kvant.store.Json;
import org.kvant.store.Packed;
import org.kvant.text.Language;

public record StatementStore(Database database) {

    /** A document's place, with the hash that it had when it was kept. */
    public record Kept(String number, DocumentFormat format, Language language, String sha256) {}

    /** Ready to be written, so that a close packs nothing while it holds the write lock. */
    public static final class PackedDetail {
        private final byte[] bytes;

        public PackedDetail(Detail detail) {
            bytes = Packed.write(detail);
        }
    }

    public void addFirst(StatementSummary summary, PackedDetail detail) {
        database.update(sql -> sql.execute(
                "INSERT INTO statement_details VALUES (?, ?, ?)", summary.month(), summary.firm(), detail.bytes));
        add(summary);
    }

    public void add(StatementSummary summary) {
        database.update(sql -> sql.execute(
                "INSERT INTO statements VALUES (NULL, ?, ?, ?, ?)",
                summary.finalNumber(),
                summary.month(),
                summary.firm(),
                Json.write(summary)));
    }

    /** In the order of their issue, here and below. */
    public List<StatementSummary> of(YearMonth month) {
        return summaries("month = ?", month);
    }

    public List<StatementSummary> of(YearMonth month, String firm) {
        return summaries("month = ? AND firm = ?", month, firm);
    }

    public Optional<StatementSummary> find(String number) {
        return summaries("number = ?", number).stream().findFirst();
    }

    public Detail detail(YearMonth month, String firm) {
        byte[] packed = database.query(
                sql -> sql.select("SELECT detail FROM statement_details WHERE month = ? AND firm = ?", month, firm)
                        .mapTo(byte[].class)
                        .one());
        return Packed.read(packed, Detail.class);
    }

    public Optional<byte[]> document(String number, DocumentFormat format, Language language) {
        return database.query(sql -> sql.select(
                        "SELECT content FROM statement_documents WHERE number = ? AND format = ? AND language = ?",
                        number,
                        format,
                        language)
                .mapTo(byte[].class)
                .findOne());
    }

    /** The first to be kept stays; returns that one. */
    public byte[] keep(String number, DocumentFormat format, Language language, byte[] content) {
        String sha256 = hash(content);
        database.update(sql -> sql.execute(
                "INSERT OR IGNORE INTO statement_documents VALUES (?, ?, ?, ?, ?)",
                number,
                format,
                language,
                sha256,
                content));
        return document(number, format, language).orElseThrow();
    }

    public List<Kept> documents() {
        return database.query(sql -> sql.select("SELECT number, format, language, sha256 FROM statement_documents")
                .map(ConstructorMapper.of(Kept.class))
                .list());
    }

    public boolean intact(Kept kept) {
        return document(kept.number(), kept.format(), kept.language())
                .map(StatementStore::hash)
                .filter(kept.sha256()::equals)
                .isPresent();
    }

    private static String hash(byte[] content) {
        return DigestUtils.sha256Hex(content);
    }

    private List<StatementSummary> summaries(String condition, Object... arguments) {
        return database.query(
                sql -> sql.select("SELECT cover FROM statements WHERE " + condition + " ORDER BY id", arguments)
                        .map((row, context) -> Json.read(row.getString(1), StatementSummary.class))
                        .list());
    }
}
