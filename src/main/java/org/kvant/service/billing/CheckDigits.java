package org.kvant.service.billing;

import java.util.stream.IntStream;

/** The check digits of an INN, and of a bank account by the Bank of Russia's procedure No. 515. A KPP and a BIC have none. */
final class CheckDigits {
    /** Each check digit of an INN takes as many of the last weights as there are digits before it. */
    private static final int[] INN_WEIGHTS = {3, 7, 2, 4, 10, 3, 5, 9, 4, 6, 8};

    private static final int[] ACCOUNT_WEIGHTS = {7, 1, 3};

    private CheckDigits() {}

    /** Of ten digits or of twelve. */
    static boolean innHolds(String inn) {
        return inn.length() == 10 ? holdsAt(inn, 9) : holdsAt(inn, 10) && holdsAt(inn, 11);
    }

    /** A BIC that ends in 000, 001 or 002 is that of an office of the Bank of Russia, not of a bank. */
    static boolean isCentralBank(String bic) {
        return bic.matches("\\d{6}00[012]");
    }

    static boolean accountHolds(String account, String bic) {
        return isCentralBank(bic) ? correspondentHolds(account, bic) : keyHolds(bic.substring(6) + account);
    }

    /** Such an account is kept at the Bank of Russia's office, which the BIC's fifth and sixth digits name. */
    static boolean correspondentHolds(String account, String bic) {
        return keyHolds("0" + bic.substring(4, 6) + account);
    }

    private static boolean holdsAt(String inn, int place) {
        int sum = IntStream.range(0, place)
                .map(at -> digit(inn, at) * INN_WEIGHTS[INN_WEIGHTS.length - place + at])
                .sum();
        return sum % 11 % 10 == digit(inn, place);
    }

    private static boolean keyHolds(String digits) {
        return IntStream.range(0, digits.length())
                                .map(at -> digit(digits, at) * ACCOUNT_WEIGHTS[at % ACCOUNT_WEIGHTS.length])
                                .sum()
                        % 10
                == 0;
    }

    private static int digit(String digits, int at) {
        return digits.charAt(at) - '0';
    }
}
