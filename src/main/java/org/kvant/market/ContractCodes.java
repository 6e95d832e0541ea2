package org.kvant.market;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the exchange's codes say of a contract. */
public final class ContractCodes {
    private static final String MONTH = "-(0?[1-9]|1[0-2])\\.(\\d\\d)";
    private static final String SERIES = "[MP]\\d{6}([CP])[AE] ?(-?\\d{1,10}(?:\\.\\d{1,8})?)";
    private static final Pattern FUTURE = Pattern.compile(".+" + MONTH);
    private static final Pattern DATED = Pattern.compile("((.+)" + MONTH + ")(?:([MP]\\d{6})[CP][AE].+)?");
    private static final Pattern OPTION = Pattern.compile("(.+)" + SERIES);
    private static final Pattern LONG_SPREAD = Pattern.compile(".+" + MONTH + " ?[-/] ?.*\\d\\.\\d\\d");
    private static final Pattern SHORT_SPREAD = Pattern.compile("(?:\\w\\w[FGHJKMNQUVXZ]\\d-?){2}");
    private static final Pattern SHORT_OPTION = Pattern.compile("\\w\\w[\\d.]+[A-C][A-X]\\d[A-E]?");
    private static final int CENTURY = 2000;

    public record OptionTerms(ContractKind kind, BigDecimal strike) {}

    private ContractCodes() {}

    /** BR for BR-9.26 and for its options; any other code as it is. */
    public static String asset(String longCode) {
        Matcher code = DATED.matcher(longCode);
        return code.matches() ? code.group(2) : longCode;
    }

    /** AFLT-3.26 for AFLT-3.26M180326CA4250; none for an option on a share, such as SBERP180326CE300. */
    public static Optional<String> future(String optionCode) {
        Matcher code = DATED.matcher(optionCode);
        return code.matches() ? Optional.of(code.group(1)) : Optional.empty();
    }

    /** September 2026 for BR-9.26; none for an option or a perpetual future. */
    public static Optional<YearMonth> month(String futureCode) {
        Matcher code = FUTURE.matcher(futureCode);
        return code.matches() && !LONG_SPREAD.matcher(futureCode).matches()
                ? Optional.of(YearMonth.of(CENTURY + Integer.parseInt(code.group(2)), Integer.parseInt(code.group(1))))
                : Optional.empty();
    }

    public static Optional<OptionTerms> option(String longCode) {
        Matcher code = OPTION.matcher(longCode);
        return code.matches()
                ? Optional.of(new OptionTerms(
                        code.group(2).equals("C") ? ContractKind.CALL : ContractKind.PUT,
                        new BigDecimal(code.group(3))))
                : Optional.empty();
    }

    /** AFLT for AFLT-3.26M180326CA4250, and SBER for SBERP180326CE300; none unless it is an option's long code. */
    public static Optional<String> optionAsset(String longCode) {
        Matcher code = OPTION.matcher(longCode);
        return code.matches() ? Optional.of(asset(code.group(1))) : Optional.empty();
    }

    /** AFLT-3.26M180326 for AFLT-3.26M180326CA4250; none unless it is an option on a future. */
    public static Optional<String> series(String optionCode) {
        Matcher code = DATED.matcher(optionCode);
        return code.matches() && code.group(5) != null ? Optional.of(code.group(1) + code.group(5)) : Optional.empty();
    }

    /** Si-6.26-9.26, or SiM6SiU6. */
    public static boolean isSpread(String longCode, String shortCode) {
        return LONG_SPREAD.matcher(longCode).matches()
                || SHORT_SPREAD.matcher(longCode).matches()
                || SHORT_SPREAD.matcher(shortCode).matches();
    }

    /** By a long code or a short one. */
    public static boolean isOption(String code) {
        return OPTION.matcher(code).matches() || SHORT_OPTION.matcher(code).matches();
    }
}
