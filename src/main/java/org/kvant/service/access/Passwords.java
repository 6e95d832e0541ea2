package org.kvant.service.access;

import com.nulabinc.zxcvbn.Zxcvbn;
import com.password4j.Argon2Function;
import com.password4j.Password;
import com.password4j.types.Argon2;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.kvant.service.FieldRefusal;
import org.kvant.text.Message;

/** Argon2id at OWASP's recommended cost: 19 MB, two passes. */
final class Passwords {
    private static final Argon2Function ARGON2ID = Argon2Function.getInstance(19 * 1024, 2, 1, 32, Argon2.ID);
    // A crowd at the sign-in page must not fill the heap.
    private static final Semaphore AT_ONCE = new Semaphore(2, true);

    private static final int SHORTEST = 12;
    private static final int LONGEST = 128;
    private static final int FEWEST_OTHER_CHARACTERS = 6;
    private static final double FEWEST_GUESSES = 1e8;
    /** The estimate's cost grows steeply with length. */
    private static final int LONGEST_ESTIMATED = 40;

    private static final Pattern OBVIOUS = Pattern.compile(
            "kvant|квант|moex|exchange|биржа|admin|password|пароль|qwerty(uiop)?|йцукен|asdfgh(jkl)?|1q2w3e(4r)?|0?1234(5(6(7(8(90?)?)?)?)?)?");

    private Passwords() {}

    /** Refuses a password that is short or plainly guessable. */
    static void requireStrong(String password, String login) {
        int length = password.codePointCount(0, password.length());
        if (length < SHORTEST || length > LONGEST) {
            throw new FieldRefusal("password", Message.of("account.password-length", SHORTEST, LONGEST));
        }
        String rest = password.toLowerCase(Locale.ROOT).replace(login, "");
        if (OBVIOUS.matcher(rest).replaceAll("").codePoints().distinct().count() < FEWEST_OTHER_CHARACTERS
                || isCommon(password, login)) {
            throw new FieldRefusal("password", Message.of("account.password-obvious"));
        }
    }

    /** Passwords are seldom set, so the word lists are read each time and not kept. */
    private static boolean isCommon(String password, String login) {
        String start = password.substring(0, Math.min(password.length(), LONGEST_ESTIMATED));
        return inTurn(() -> new Zxcvbn().measure(start, List.of(login)).getGuesses()) < FEWEST_GUESSES;
    }

    static String hash(String password) {
        return inTurn(
                () -> Password.hash(password).addRandomSalt(16).with(ARGON2ID).getResult());
    }

    static boolean matches(String password, String hash) {
        return inTurn(() -> Password.check(password, hash).with(Argon2Function.getInstanceFromHash(hash)));
    }

    private static <T> T inTurn(Supplier<T> work) {
        AT_ONCE.acquireUninterruptibly();
        try {
            return work.get();
        } finally {
            AT_ONCE.release();
        }
    }
}
