package org.kvant.service.reference;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kvant.market.Contract;
import org.kvant.market.Price;
import org.kvant.market.TradingCalendar;
import org.kvant.obligation.Exchange;
import org.kvant.program.Participant;
import org.kvant.service.enrolment.EnrolmentText;
import org.kvant.store.reference.ReferencePatch;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/**
 * One kind of reference row: how it is found, and how it reads.
 *
 * @param stored finds the row of the same key
 * @param absent the words for there being none
 */
record RowKind<T>(
        Message name,
        Function<T, Object> subject,
        Function<T, Message> text,
        BiFunction<Exchange, T, Optional<T>> stored,
        Message absent) {
    static final RowKind<ReferencePatch.Day> DAYS = new RowKind<>(
            Message.of("reference.calendar"),
            ReferencePatch.Day::date,
            day -> ReferenceText.of(day.session(), day.provisional()),
            (exchange, day) -> day(exchange.market().calendar(), day.date()),
            Message.of("reference.session.none"));
    static final RowKind<Contract> CONTRACTS = new RowKind<>(
            Message.of("reference.contracts"),
            Contract::code,
            ReferenceText::of,
            (exchange, contract) -> exchange.market().contracts().byCode(contract.code()),
            Message.of("reference.no-contract"));
    static final RowKind<Price> PRICES = new RowKind<>(
            Message.of("reference.prices"),
            ReferenceText::subject,
            ReferenceText::of,
            (exchange, price) -> exchange.market().prices().find(price.contract(), price.date()),
            Message.of("reference.no-price"));
    static final RowKind<Participant> PARTICIPANTS = new RowKind<>(
            Message.of("enrolment.participants"),
            Participant::id,
            EnrolmentText::of,
            (exchange, participant) -> exchange.participant(participant.id()),
            Message.of("reference.no-contract"));

    /** Equal in words is equal in substance: 1.50 and 1.5 are one number. */
    boolean same(@Nullable T one, @Nullable T other) {
        return Objects.equals(one, other)
                || words(one).toString().equals(words(other).toString());
    }

    Message describe(ReferencePatch.Edit<T> edit) {
        return Message.of("reference.change", subject.apply(edit.row()), words(edit.before()), words(edit.after()));
    }

    /** Refuses if a row is no longer what the edit starts from, so that nothing is overwritten unseen. */
    void requireCurrent(Exchange exchange, List<ReferencePatch.Edit<T>> edits, String complaint) {
        for (ReferencePatch.Edit<T> edit : edits) {
            T now = stored.apply(exchange, edit.row()).orElse(null);
            if (!same(now, edit.before())) {
                throw new Refusal(Message.of(complaint, describe(new ReferencePatch.Edit<>(edit.before(), now, null))));
            }
        }
    }

    private static Optional<ReferencePatch.Day> day(TradingCalendar calendar, LocalDate date) {
        return Optional.of(new ReferencePatch.Day(date, calendar.sessions().get(date), calendar.isProvisional(date)))
                .filter(day -> day.session() != null || day.provisional());
    }

    Message words(@Nullable T row) {
        return row == null ? absent : text.apply(row);
    }
}
