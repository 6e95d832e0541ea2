package org.kvant.bench;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;

/** Reads an order log with typed columns into one aggregate, on DuckDB's default threads. It replays nothing. */
public final class DuckDbBaseline {
    private static final String QUERY = """
            SELECT count(*), max(time), count(account), count(contract), max(order_id), count(side), count(action), sum(price), sum(quantity)
            FROM read_csv(?, header = true, auto_detect = false, columns = {
                'time': 'TIMESTAMP', 'account': 'VARCHAR', 'contract': 'VARCHAR', 'order_id': 'UBIGINT',
                'side': 'VARCHAR', 'action': 'VARCHAR', 'price': 'DECIMAL(18,5)', 'quantity': 'BIGINT'})""";

    private DuckDbBaseline() {}

    public static void main(String[] arguments) throws SQLException {
        long began = System.nanoTime();
        try (Connection duck = DriverManager.getConnection("jdbc:duckdb:");
                PreparedStatement query = duck.prepareStatement(QUERY)) {
            long connected = System.nanoTime();
            query.setString(1, arguments[0]);
            ResultSet result = query.executeQuery();
            result.next();
            System.out.printf(
                    "DuckDB: %d rows; %.2f s to load, %.2f s to read%n",
                    result.getLong(1), (connected - began) / 1e9, (System.nanoTime() - connected) / 1e9);
        }
    }
}
