package org.kvant.store.access;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kvant.store.Database;

/** Users' TOTP secrets and recovery codes. */
public record SecondFactorStore(Database database) {

    public Optional<String> secret(long user) {
        return database.query(sql -> sql.select("SELECT totp_secret FROM users WHERE id = ?", user)
                .mapTo(String.class)
                .findOne());
    }

    public void enable(long user, String secret, long usedStep) {
        setSecret(user, secret, usedStep);
    }

    public void remove(long user) {
        setSecret(user, null, 0);
        setRecoveryCodes(user, List.of());
    }

    /** False if a code of this time step, or of a later one, has been used. */
    public boolean useStep(long user, long step) {
        return database.updateAndGet(sql -> sql.execute(
                        "UPDATE users SET totp_last_step = ? WHERE id = ? AND totp_last_step < ?", step, user, step))
                == 1;
    }

    public void setRecoveryCodes(long user, List<String> hashes) {
        database.update(sql -> {
            sql.execute("DELETE FROM recovery_codes WHERE user_id = ?", user);
            hashes.forEach(hash -> sql.execute("INSERT INTO recovery_codes VALUES (?, ?)", user, hash));
        });
    }

    public boolean useRecoveryCode(long user, String hash) {
        return database.updateAndGet(
                        sql -> sql.execute("DELETE FROM recovery_codes WHERE user_id = ? AND hash = ?", user, hash))
                == 1;
    }

    public int recoveryCodesLeft(long user) {
        return database.query(sql -> sql.select("SELECT count(*) FROM recovery_codes WHERE user_id = ?", user)
                .mapTo(Integer.class)
                .one());
    }

    private void setSecret(long user, @Nullable String secret, long step) {
        database.update(sql ->
                sql.execute("UPDATE users SET totp_secret = ?, totp_last_step = ? WHERE id = ?", secret, step, user));
    }
}
