package org.kvant.store.reference;

import com.fasterxml.jackson.core.type.TypeReference;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.kvant.market.Contract;
import org.kvant.market.ContractKind;
import org.kvant.market.Contracts;
import org.kvant.market.Lot;
import org.kvant.market.Price;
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

    public List<Contract> contracts() {
        return database.query(sql -> sql.select("SELECT * FROM contracts")
                .map(row -> new Contract(
                        row.getColumn("code", String.class),
                        row.getColumn("asset", String.class),
                        row.getColumn("kind", ContractKind.class),
                        row.getColumn("expiry", LocalDate.class),
                        row.getColumn("tick", BigDecimal.class),
                        row.getColumn("strike", BigDecimal.class),
                        row.getColumn("underlying", String.class),
                        row.getColumn("short_code", String.class),
                        Json.read(row.getColumn("lots", String.class), LOTS)))
                .list());
    }

    /** Each replaces the contract of its code. */
    public void saveContracts(Collection<Contract> contracts) {
        database.update(sql -> {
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
        });
    }

    public List<Price> prices() {
        return database.query(sql -> sql.select("SELECT date, contract, settlement, intraday FROM prices")
                .map(row -> new Price(
                        row.getColumn(1, LocalDate.class),
                        row.getColumn(2, String.class),
                        row.getColumn(3, BigDecimal.class),
                        row.getColumn(4, BigDecimal.class)))
                .list());
    }

    /** A price that one of these lacks stays as it was. */
    public void mergePrices(Collection<Price> prices) {
        database.update(sql -> {
            PreparedBatch batch = sql.prepareBatch("""
                    INSERT INTO prices VALUES (:key, :date, :contract, :settlement, :intraday)
                    ON CONFLICT DO UPDATE SET settlement = coalesce(excluded.settlement, settlement),
                                              intraday = coalesce(excluded.intraday, intraday)""");
            for (Price price : prices) {
                batch.bindMethods(price)
                        .bind("key", Contracts.normalised(price.contract()))
                        .add();
            }
            batch.execute();
        });
    }

    /** Its prices stay. */
    public void deleteContract(String code) {
        database.update(sql -> sql.execute("DELETE FROM contracts WHERE key = ?", Contracts.normalised(code)));
    }

    public void deletePrice(String contract, LocalDate date) {
        database.update(sql ->
                sql.execute("DELETE FROM prices WHERE key = ? AND date = ?", Contracts.normalised(contract), date));
    }
}
