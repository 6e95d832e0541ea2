package org.kvant.store.access;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jdbi.v3.core.mapper.RowMapper;
import org.kvant.store.Database;

public record FirmStore(Database database) {
    private static final RowMapper<Firm> FIRM = (row, context) -> new Firm(row.getString("id"), row.getString("name"));

    public List<Firm> all() {
        return database.query(sql ->
                sql.select("SELECT * FROM firms ORDER BY name, id").map(FIRM).list());
    }

    public Optional<Firm> find(String id) {
        return database.query(sql ->
                sql.select("SELECT * FROM firms WHERE id = ?", id).map(FIRM).findOne());
    }

    public void save(Firm firm) {
        database.update(sql -> sql.execute(
                "INSERT INTO firms VALUES (?, ?) ON CONFLICT DO UPDATE SET name = excluded.name",
                firm.id(),
                firm.name()));
    }

    public List<String> accounts(String firm) {
        return database.query(sql -> sql.select("SELECT account FROM firm_accounts WHERE firm = ? ORDER BY 1", firm)
                .mapTo(String.class)
                .list());
    }

    public Map<String, String> firmsByAccount() {
        return database.query(sql -> sql.select("SELECT * FROM firm_accounts")
                .reduceResultSet(new TreeMap<String, String>(), (firms, row, context) -> {
                    firms.put(row.getString("account"), row.getString("firm"));
                    return firms;
                }));
    }

    public Optional<String> firmOf(String account) {
        return database.query(sql -> sql.select("SELECT firm FROM firm_accounts WHERE account = ?", account)
                .mapTo(String.class)
                .findOne());
    }

    public void addAccount(String firm, String account) {
        database.update(sql -> sql.execute("INSERT INTO firm_accounts VALUES (?, ?)", account, firm));
    }

    public void removeAccount(String account) {
        database.update(sql -> sql.execute("DELETE FROM firm_accounts WHERE account = ?", account));
    }
}
