package org.kvant.store;

/** Counters that move with every change, by which caches tell that they are stale. */
public record Revisions(Database database) {

    /** Of what the exchange publishes, and of the stored measurements. */
    public record Current(long exchange, long results) {}

    public Current current() {
        return database.query(sql -> sql.select("""
                        SELECT (SELECT number FROM revisions WHERE scope = 'exchange'),
                               (SELECT number FROM revisions WHERE scope = 'results')""")
                .map((row, context) -> new Current(row.getLong(1), row.getLong(2)))
                .one());
    }

    public long nextExchange() {
        return next("exchange");
    }

    public long nextResults() {
        return next("results");
    }

    private long next(String scope) {
        return database.updateAndGet(
                sql -> sql.createQuery("UPDATE revisions SET number = number + 1 WHERE scope = ? RETURNING number")
                        .bind(0, scope)
                        .mapTo(Long.class)
                        .one());
    }
}
