package org.kvant.service.reference;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kvant.input.Notice;
import org.kvant.market.Contract;
import org.kvant.market.ContractKind;
import org.kvant.market.Price;
import org.kvant.market.Session;
import org.kvant.text.Message;

/** Reference data in words, for receipts, the audit log and tables. */
public final class ReferenceText {
    private ReferenceText() {}

    public static Message of(@Nullable Session session) {
        return Message.of("reference.session."
                + (session == null ? "none" : session.name().toLowerCase(Locale.ROOT)));
    }

    public static Message of(@Nullable Session session, boolean provisional) {
        return provisional ? Message.of("reference.provisionally", of(session)) : of(session);
    }

    public static Message of(ContractKind kind) {
        return Message.of("reference.kind." + kind.name().toLowerCase(Locale.ROOT));
    }

    public static Message lots(Contract contract) {
        return joined(contract.lots().stream()
                .map(lot -> lot.validFrom() == null
                        ? Message.of("reference.plain", lot.shares())
                        : Message.of("reference.lot-from", lot.shares(), lot.validFrom())));
    }

    static Message of(Contract contract) {
        return joined(Stream.of(
                        named("reference.kind", of(contract.kind())),
                        named("reference.asset", contract.asset()),
                        named("reference.expiry", contract.expiry()),
                        named("reference.tick", contract.tick()),
                        named("reference.strike", contract.strike()),
                        named("reference.underlying", contract.underlying()),
                        named("reference.short-code", contract.shortCode()),
                        named("reference.lots", contract.lots().isEmpty() ? null : lots(contract)))
                .flatMap(Optional::stream));
    }

    static Message of(Price price) {
        return joined(Stream.concat(
                named("reference.settlement", price.settlement()).stream(),
                named("reference.intraday", price.intraday()).stream()));
    }

    static Message of(Notice notice) {
        Message what =
                notice.count() == 0 ? notice.what() : Message.of("reference.notice", notice.what(), notice.count());
        return notice.examples().isEmpty() ? what : Message.of("receipt.placed", what, notice.places());
    }

    static Message subject(Price price) {
        return Message.of("reference.price-of", price.contract(), price.date());
    }

    private static Optional<Message> named(String key, @Nullable Object value) {
        return Optional.ofNullable(value).map(present -> Message.of("reference.named", Message.of(key), present));
    }

    private static Message joined(Stream<Message> parts) {
        return parts.reduce((left, right) -> Message.of("reference.joined", left, right))
                .orElseGet(() -> Message.of("reference.plain", ""));
    }
}
