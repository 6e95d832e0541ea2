package org.kvant.input;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** Numbers as people and spreadsheets write them. A refusal from here has no place yet. */
final class Numbers {
    private static final int MOST_ID_DIGITS = 19;

    private Numbers() {}

    static BigDecimal decimal(String text, Notation notation, boolean whole) {
        if (text.length() < MOST_ID_DIGITS && isDigits(text)) {
            return BigDecimal.valueOf(Long.parseLong(text));
        }
        String signed = text.replace('−', '-');
        Matcher grouped = Forms.GROUPED.matcher(signed);
        if (grouped.matches() && !grouped.group(2).equals(grouped.group(4))) {
            char mark = grouped.group(2).charAt(0);
            boolean single = (mark == '.' || mark == ',')
                    && grouped.group(3) == null
                    && grouped.group(1).length() <= 8;
            if (!single || !startsDecimals(text, mark, notation, whole)) {
                String decimals =
                        grouped.group(3) == null ? "" : grouped.group(3).replace(',', '.');
                return new BigDecimal(grouped.group(1).replace(grouped.group(2), "") + decimals);
            }
        }
        if (!Forms.PLAIN.matcher(signed).matches()) {
            throw new Refusal(Message.of("report.not-a-number", text));
        }
        return new BigDecimal(signed.replace(',', '.'));
    }

    /** An order or trade number, unsigned. */
    static long id(String text) {
        String digits = text;
        if (!isDigits(digits)) {
            if (hasExponent(text)) {
                return idInFull(text);
            }
            Matcher dressed = Forms.DRESSED_ID.matcher(text);
            digits = dressed.matches() ? dressed.group(1).replaceAll("\\D", "") : "";
        }
        int zeros = 0;
        while (zeros < digits.length() && digits.charAt(zeros) == '0') {
            zeros++;
        }
        if (digits.isEmpty() || digits.length() - zeros > MOST_ID_DIGITS) {
            throw new Refusal(Message.of("report.not-an-id", text));
        }
        return Long.parseUnsignedLong(digits);
    }

    /** A number with an exponent is exact only if every digit is written. */
    private static long idInFull(String text) {
        BigDecimal number = new BigDecimal(text.replace(',', '.').replaceAll("[еЕ]", "E"));
        if (number.scale() != 0) {
            throw new Refusal(Message.of("report.rounded-id", text));
        }
        return id(number.toPlainString());
    }

    static boolean hasExponent(String text) {
        return Forms.EXPONENT.matcher(text).matches();
    }

    static boolean isDigits(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) < '0' || text.charAt(at) > '9') {
                return false;
            }
        }
        return !text.isEmpty();
    }

    private static boolean startsDecimals(String text, char mark, Notation notation, boolean whole) {
        if (text.indexOf(mark) != text.lastIndexOf(mark) || notation.partsThousands(mark, whole)) {
            return false;
        }
        if (whole ? notation.showsDecimals(mark) : notation.startsDecimals(mark)) {
            return true;
        }
        throw new Refusal(Message.of("report.ambiguous-number", text));
    }

    private static final class Forms {
        static final Pattern PLAIN = Pattern.compile("[+-]?(?:\\d+[.,]?\\d*|[.,]\\d+)(?:[eE][+-]?0?\\d\\d?)?");
        static final Pattern GROUPED =
                Pattern.compile("([+-]?[1-9]\\d{0,2}([\\h.,'’])\\d{3}(?:\\2\\d{3})*)(([.,])\\d+)?");
        static final Pattern EXPONENT = Pattern.compile("\\d(?:[.,]\\d+)?[eEеЕ]\\+?0?\\d\\d?");
        static final Pattern DRESSED_ID = Pattern.compile("(\\d+|\\d{1,3}(?:[\\h,.]\\d{3})+)(?:[.,]00?)?");
    }
}
