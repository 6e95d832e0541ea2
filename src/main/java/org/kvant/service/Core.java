package org.kvant.service;

import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.time.Clock;
import java.time.LocalDate;
import org.kvant.market.MoscowTime;
import org.kvant.service.access.Firms;
import org.kvant.service.access.Tokens;
import org.kvant.service.access.UserSessions;
import org.kvant.service.access.Users;
import org.kvant.service.audit.AuditLog;
import org.kvant.service.exchange.ExchangeChanges;
import org.kvant.service.exchange.MonthFreezer;
import org.kvant.store.DataFolder;
import org.kvant.store.Database;

/** What every feature's services are built from. */
public record Core(
        DataFolder folder,
        Database database,
        Clock clock,
        Settings settings,
        PrometheusMeterRegistry metrics,
        AuditLog audit,
        Firms firms,
        Users users,
        UserSessions sessions,
        Tokens tokens,
        ExchangeChanges changes,
        MonthFreezer freezer)
        implements AutoCloseable {

    /** In Moscow. */
    public LocalDate today() {
        return LocalDate.ofInstant(clock.instant(), MoscowTime.ZONE);
    }

    @Override
    public void close() {
        metrics.close();
        database.close();
    }
}
