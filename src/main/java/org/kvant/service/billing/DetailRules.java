package org.kvant.service.billing;

import java.time.LocalDate;
import java.util.Locale;
import org.kvant.service.FieldRefusal;
import org.kvant.service.Texts;
import org.kvant.statement.LegalDetails;
import org.kvant.text.Message;

/** Holds typed legal details to their official forms. Spaces within a number are dropped. */
final class DetailRules {
    private static final int LONGEST_TEXT = 300;
    private static final int LONGEST_NUMBER = 60;

    private DetailRules() {}

    static LegalDetails checked(LegalDetails typed, LocalDate today) {
        String name = Texts.line("name", typed.name(), LONGEST_TEXT);
        String inn = shaped("inn", typed.inn(), "(?!00)(\\d{10}|\\d{12})", "billing.bad-inn");
        require(CheckDigits.innHolds(inn), "inn", "billing.inn-digit");
        String kpp = inn.length() == 10
                ? shaped("kpp", typed.kpp(), "\\d{4}[\\dA-Z]{2}\\d{3}", "billing.bad-kpp")
                : shaped("kpp", typed.kpp(), "", "billing.no-kpp");
        LegalDetails.Agreement agreement = typed.agreement();
        if (agreement != null) {
            require(!agreement.date().isAfter(today), "agreement-date", "billing.future-agreement");
            agreement = new LegalDetails.Agreement(
                    Texts.line("agreement", agreement.number().replaceFirst("^\\s*№", ""), LONGEST_NUMBER),
                    agreement.date());
        }
        return new LegalDetails(
                name, inn, kpp, Texts.line("address", typed.address(), LONGEST_TEXT), checked(typed.bank()), agreement);
    }

    private static LegalDetails.Bank checked(LegalDetails.Bank typed) {
        String name = Texts.line("bank", typed.name(), LONGEST_TEXT);
        String bic = shaped("bic", typed.bic(), "\\d{9}", "billing.bad-bic");
        String account = shaped("account", typed.account(), "\\d{20}", "billing.bad-account");
        require(CheckDigits.accountHolds(account, bic), "account", "billing.account-digit");
        if (CheckDigits.isCentralBank(bic)) {
            return new LegalDetails.Bank(
                    name,
                    bic,
                    account,
                    shaped("correspondent", typed.correspondentAccount(), "", "billing.no-correspondent"));
        }
        String correspondent =
                shaped("correspondent", typed.correspondentAccount(), "301\\d{17}", "billing.bad-correspondent");
        require(CheckDigits.correspondentHolds(correspondent, bic), "correspondent", "billing.account-digit");
        return new LegalDetails.Bank(name, bic, account, correspondent);
    }

    private static String shaped(String field, String typed, String form, String complaint) {
        String text = typed.replaceAll("[\\s\\p{Z}\\p{Cf}]", "").toUpperCase(Locale.ROOT);
        require(text.matches(form), field, complaint);
        return text;
    }

    private static void require(boolean holds, String field, String complaint) {
        if (!holds) {
            throw new FieldRefusal(field, Message.of(complaint));
        }
    }
}
