package org.kvant.service.access;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Single-use codes for a lost phone. At 120 bits they are safe under a quick hash. */
final class RecoveryCodes {
    private static final int COUNT = 10;
    private static final int BYTES = 15;

    private RecoveryCodes() {}

    static List<String> fresh() {
        return Stream.generate(() -> Totp.randomBase32(BYTES).replaceAll("(.{6})(?=.)", "$1-"))
                .limit(COUNT)
                .toList();
    }

    static String hash(String typed) {
        return Secrets.hash(typed.replaceAll("[\\s-]", "").toUpperCase(Locale.ROOT));
    }
}
