package org.kvant.store.reference;

import com.fasterxml.jackson.core.type.TypeReference;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jspecify.annotations.Nullable;
import org.kvant.market.Contract;
import org.kvant.market.ContractKind;
import org.kvant.market.Contracts;
import org.kvant.market.Lot;
import org.kvant.market.Session;
import org.kvant.store.Database;
import org.kvant.store.Json;

public record MarketStore(Database database) {
    private static final TypeReference<List<Lot>> LOTS = new TypeReference<>() {};

    /** The dates that the exchange has set, with a session or with none. */
    public NavigableSet<LocalDate> datesSet() {
        return database.query(sql -> sql.select("SELECT date FROM calendar_dates")
                .mapTo(LocalDate.class)
                .collect(Collectors.toCollection(TreeSet::new)));
    }

    /** Leaves the date to the shipped calendar again. */
    public void unset(LocalDate date) {
        database.update(sql -> {
            sql.execute("DELETE FROM calendar WHERE date = ?", date);
            sql.execute("DELETE FROM calendar_dates WHERE date = ?", date);
        });
    }

    /** Only those that the exchange has set. */
    public Map<LocalDate, Session> sessions() {
        return database.query(sql -> sql.select("SELECT * FROM calendar")
                .reduceResultSet(new TreeMap<LocalDate, Session>(), (sessions, row, context) -> {
                    sessions.put(LocalDate.parse(row.getString("date")), Session.valueOf(row.getString("session")));
                    return sessions;
                }));
    }

    /** From the first date to the last, these are then the only sessions. */
    public void replaceSessions(LocalDate first, LocalDate last, Map<LocalDate, Session> sessions) {
        database.update(sql -> {
            sql.execute("DELETE FROM calendar WHERE date BETWEEN ? AND ?", first, last);
            PreparedBatch batch = sql.prepareBatch("INSERT INTO calendar VALUES (?, ?)");
            sessions.forEach((date, session) -> batch.add(date, session));
            batch.execute();
            PreparedBatch dates = sql.prepareBatch("INSERT OR IGNORE INTO calendar_dates VALUES (?)");
            first.datesUntil(last.plusDays(1)).forEach(date -> dates.add(date));
            dates.execute();
        });
    }

    /** For each last trading date, a number that differs after any change of its contracts. */
    public Map<Optional<LocalDate>, Long> contractStamps() {
        return database.query(sql -> sql.select("SELECT nullif(expiry, ''), stamp FROM contract_stamps")
                .reduceResultSet(new HashMap<Optional<LocalDate>, Long>(), (stamps, row, context) -> {
                    stamps.put(Optional.ofNullable(row.getString(1)).map(LocalDate::parse), row.getLong(2));
                    return stamps;
                }));
    }

    public List<Contract> contracts(@Nullable LocalDate expiry) {
        // Thousands of options have the same asset, future and step, and stay in memory.
        Map<String, String> names = new HashMap<>();
        Map<String, BigDecimal> numbers = new HashMap<>();
        return database.query(sql -> sql.createQuery("""
                        SELECT code, asset, kind, tick, strike, underlying, short_code, lots
                        FROM contracts WHERE expiry IS ?""")
                .bind(0, expiry == null ? null : expiry.toString())
                .map((row, context) -> new Contract(
                        row.getString(1),
                        names.computeIfAbsent(row.getString(2), name -> name),
                        ContractKind.valueOf(row.getString(3)),
                        expiry,
                        numbers.computeIfAbsent(row.getString(4), BigDecimal::new),
                        Optional.ofNullable(row.getString(5))
                                .map(strike -> numbers.computeIfAbsent(strike, BigDecimal::new))
                                .orElse(null),
                        names.computeIfAbsent(row.getString(6), name -> name),
                        row.getString(7),
                        row.getString(8).equals("[]") ? List.of() : Json.read(row.getString(8), LOTS)))
                .list());
    }

    /** Each replaces the contract of its code. */
    public void saveContracts(Collection<Contract> contracts) {
        database.update(sql -> {
            List<String> codes = contracts.stream().map(Contract::code).toList();
            stampContracts(sql, codes);
            PreparedBatch batch = sql.prepareBatch("""
                    INSERT OR REPLACE INTO contracts
                    VALUES (:key, :code, :asset, :kind, :expiry, :tick, :strike, :underlying, :shortCode, :lotsJson)""");
            for (Contract contract : contracts) {
                batch.bindMethods(contract)
                        .bind("key", Contracts.normalised(contract.code()))
                        .bind("lotsJson", Json.write(contract.lots()))
                        .add();
            }
            batch.execute();
            stampContracts(sql, codes);
        });
    }

    /** Its prices stay. */
    public void deleteContract(String code) {
        database.update(sql -> {
            stampContracts(sql, List.of(code));
            sql.execute("DELETE FROM contracts WHERE key = ?", Contracts.normalised(code));
        });
    }

    private static void stampContracts(Handle sql, List<String> codes) {
        sql.execute("""
                INSERT OR REPLACE INTO contract_stamps SELECT coalesce(expiry, ''), random() FROM contracts
                WHERE key IN (SELECT value FROM json_each(?)) GROUP BY expiry""", Json.write(codes.stream().map(Contracts::normalised).toList()));
    }
}
