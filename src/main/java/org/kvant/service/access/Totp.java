package org.kvant.service.access;

import com.eatthepath.otp.HmacOneTimePasswordGenerator;
import java.security.InvalidKeyException;
import java.time.Instant;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import javax.crypto.spec.SecretKeySpec;
import org.apache.commons.codec.binary.Base32;

/** Codes of RFC 6238 as authenticator apps make them: six digits, every 30 seconds, from a Base32 secret. */
public final class Totp {
    private static final int STEP_SECONDS = 30;
    private static final int SECRET_BYTES = 20;
    private static final Base32 BASE32 = new Base32();
    private static final HmacOneTimePasswordGenerator GENERATOR = new HmacOneTimePasswordGenerator();

    private Totp() {}

    public static String freshSecret() {
        return randomBase32(SECRET_BYTES);
    }

    public static boolean isSecret(String text) {
        return text.matches("[A-Z2-7]{32}");
    }

    public static String code(String secret, Instant moment) {
        return code(secret, moment.getEpochSecond() / STEP_SECONDS);
    }

    /** The time step whose code this is. A step to either side counts, for phones' clocks drift. */
    static OptionalLong stepOf(String secret, String typed, Instant now) {
        long step = now.getEpochSecond() / STEP_SECONDS;
        String digits = typed.replace(" ", "");
        return LongStream.of(step, step - 1, step + 1)
                .filter(near -> Secrets.same(code(secret, near), digits))
                .findFirst();
    }

    static String randomBase32(int bytes) {
        return BASE32.encodeToString(Secrets.bytes(bytes));
    }

    private static String code(String secret, long step) {
        try {
            return GENERATOR.generateOneTimePasswordString(
                    new SecretKeySpec(BASE32.decode(secret), "HmacSHA1"), step, Locale.ROOT);
        } catch (InvalidKeyException e) {
            throw new IllegalStateException(e);
        }
    }
}
