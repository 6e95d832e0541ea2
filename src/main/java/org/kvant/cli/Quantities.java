package org.kvant.cli;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Readers of numeric option values. */
final class Quantities {
    private Quantities() {}

    /** {@code 4096}, {@code 64KB}, {@code 8G}: in powers of 1024. */
    static final class Bytes implements ITypeConverter<Long> {
        @Override
        public Long convert(String text) {
            Matcher size = Pattern.compile("([1-9]\\d{0,17}) ?([KMGT]?)B?").matcher(text.toUpperCase(Locale.ROOT));
            if (!size.matches()) {
                throw new TypeConversionException("'" + text + "' is not a size such as 64KB or 8GB");
            }
            int power = size.group(2).isEmpty() ? 0 : "KMGT".indexOf(size.group(2)) + 1;
            return Math.multiplyExact(Long.parseLong(size.group(1)), 1L << (10 * power));
        }
    }

    static final class FewBytes implements ITypeConverter<Integer> {
        private static final int MOST = 16 << 20;

        @Override
        public Integer convert(String text) {
            long bytes = new Bytes().convert(text);
            if (bytes > MOST) {
                throw new TypeConversionException("'" + text + "' is more than 16MB");
            }
            return (int) bytes;
        }
    }

    static final class Count implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            if (!text.matches("[1-9]\\d{0,8}")) {
                throw new TypeConversionException("'" + text + "' is not a whole number above zero");
            }
            return Integer.valueOf(text);
        }
    }

    static final class Port implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            if (!text.matches("\\d{1,5}") || Integer.parseInt(text) > 65_535) {
                throw new TypeConversionException("'" + text + "' is not a port from 0 to 65535");
            }
            return Integer.valueOf(text);
        }
    }
}
