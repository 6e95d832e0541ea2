package org.kvant.statement;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.kvant.text.Message;

/**
 * A party to a statement, as its accountants know it. A stored format: its names must not change.
 *
 * @param kpp empty for a sole trader
 * @param agreement a firm's with the exchange; the exchange has none
 */
public record LegalDetails(
        String name,
        String inn,
        String kpp,
        String address,
        Bank bank,
        @Nullable Agreement agreement) {
    /** The correspondent account is empty for an account at the Bank of Russia. */
    public record Bank(String name, String bic, String account, String correspondentAccount) {}

    public record Agreement(String number, LocalDate date) {
        public Message text() {
            return Message.of("billing.agreement-text", number, date);
        }
    }

    public Message taxIds() {
        return kpp.isEmpty() ? Message.of("billing.inn-text", inn) : Message.of("billing.inn-kpp-text", inn, kpp);
    }

    public Message account() {
        Message own = Message.of("billing.account-text", bank.account(), bank.name(), bank.bic());
        return bank.correspondentAccount().isEmpty()
                ? own
                : Message.of("billing.correspondent-text", own, bank.correspondentAccount());
    }

    /** All but the agreement, in one line. */
    public Message text() {
        return Message.of("billing.party-text", name, taxIds(), address, account());
    }
}
