package org.kvant.store.audit;

import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import org.kvant.store.Database;
import org.kvant.text.Language;

public final class AuditStore {
    private final Database database;

    public AuditStore(Database database) {
        this.database = database;
    }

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

    private static String fold(String text) {
        return text.toLowerCase(Locale.ROOT).replace('ё', 'е').replace('\u00a0', ' ');
    }
}
