package org.kvant.store.billing;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.kvant.store.Database;
import org.kvant.text.Message;

/** Which statements their firms have accepted, and which the exchange has paid. */
public record PaymentStore(Database database) {
    public record Accepted(String number, Instant acceptedAt, Message acceptedBy) {}

    /** The amount is below zero where the firm has paid money back. */
    public record Paid(String number, BigDecimal amount, LocalDate paidOn, String reference, Message markedBy) {}

    public Optional<Accepted> acceptance(String number) {
        return database.query(sql -> sql.select("SELECT * FROM statement_acceptances WHERE number = ?", number)
                .map(ConstructorMapper.of(Accepted.class))
                .findOne());
    }

    public void add(Accepted accepted) {
        database.update(
                sql -> sql.createUpdate("INSERT INTO statement_acceptances VALUES (:number, :acceptedAt, :acceptedBy)")
                        .bindMethods(accepted)
                        .execute());
    }

    /** Under all the firm's statements of the month, in the order of their issue. */
    public List<Paid> payments(YearMonth month, String firm) {
        return database.query(sql -> sql.select(
                        "SELECT * FROM statement_payments JOIN statements USING (number) WHERE month = ? AND firm = ? ORDER BY id",
                        month,
                        firm)
                .map(ConstructorMapper.of(Paid.class))
                .list());
    }

    public void add(Paid paid) {
        database.update(sql -> sql.createUpdate(
                        "INSERT INTO statement_payments VALUES (:number, :amount, :paidOn, :reference, :markedBy)")
                .bindMethods(paid)
                .execute());
    }

    public void deletePayment(String number) {
        database.update(sql -> sql.execute("DELETE FROM statement_payments WHERE number = ?", number));
    }

    /** The numbers of the accepted statements that have no payment. */
    public List<String> acceptedUnpaid() {
        return database.query(sql -> sql.select(
                        "SELECT number FROM statement_acceptances EXCEPT SELECT number FROM statement_payments")
                .mapTo(String.class)
                .list());
    }
}
