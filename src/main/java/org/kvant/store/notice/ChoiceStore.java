package org.kvant.store.notice;

import java.util.stream.Collectors;
import org.kvant.store.Database;
import org.kvant.store.SpacedList;
import org.kvant.text.Language;

public record ChoiceStore(Database database) {
    public Choices of(long user) {
        return database.query(sql -> sql.select("SELECT * FROM notice_choices WHERE user_id = ?", user)
                .map((row, context) -> new Choices(
                        SpacedList.split(row.getString("muted")).stream()
                                .map(Topic::valueOf)
                                .collect(Collectors.toSet()),
                        row.getInt("minutes"),
                        Language.valueOf(row.getString("language")),
                        row.getString("email"),
                        row.getString("webhook"),
                        row.getString("secret")))
                .findOne()
                .orElse(Choices.DEFAULT));
    }

    public void save(long user, Choices choices) {
        database.update(sql -> sql.execute(
                "INSERT OR REPLACE INTO notice_choices VALUES (?, ?, ?, ?, ?, ?, ?)",
                user,
                SpacedList.join(choices.muted().stream().sorted().toList()),
                choices.minutes(),
                choices.language(),
                choices.email(),
                choices.webhook(),
                choices.secret()));
    }
}
