package org.kvant.input;

import java.nio.charset.StandardCharsets;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Refusal;

/** What a file is, by its first bytes. */
enum Signature {
    GZIP,
    ZSTD,
    ZIP,
    TEXT;

    static final int BYTES = 512;

    private static final String PKCS7_OBJECT = "*\u0086H\u0086\u00f7\r\u0001\u0007";
    private static final int TAR_MARK_AT = 257;

    /** Refuses the kinds that are known and cannot be read. */
    static Signature of(String name, byte[] head) {
        String start = new String(head, 0, Math.min(head.length, BYTES), StandardCharsets.ISO_8859_1);
        if (start.startsWith("\u001f\u008b")) {
            return GZIP;
        }
        if (start.startsWith("(\u00b5/\u00fd") || start.startsWith("*M\u0018", 1)) {
            return ZSTD;
        }
        if (startsWithAny(start, "PK\3\4", "PK\5\6", "PK\7\b")) {
            return ZIP;
        }
        if (startsWithAny(start, "-----BEGIN ", "MII", "MIAG", "Salted__")
                || (start.startsWith("0") && start.contains(PKCS7_OBJECT))) {
            Refusal signed = new Refusal(Place.of(name), Message.of("report.signed"));
            // A signature may lie beside the report that it signs. What is encrypted may be the report itself.
            throw name.matches("(?is).*\\.(p7s|sig|sgn)") ? new OtherKind(signed) : signed;
        }
        if (start.startsWith("\u00d0\u00cf\u0011\u00e0")) {
            throw new OtherKind(Place.of(name), Message.of("report.old-workbook"));
        }
        if (startsWithAny(start, "Rar!", "7z\u00bc\u00af", "BZh9", "\u00fd7zXZ")
                || start.startsWith("ustar", TAR_MARK_AT)) {
            throw new Refusal(Place.of(name), Message.of("report.other-archive"));
        }
        if (start.startsWith("%PDF")) {
            throw new OtherKind(Place.of(name), Message.of("report.pdf"));
        }
        return TEXT;
    }

    private static boolean startsWithAny(String text, String... prefixes) {
        for (String prefix : prefixes) {
            if (text.startsWith(prefix)) {
                return true;
            }
        }
        return false;
    }
}
