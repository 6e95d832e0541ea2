package org.kvant.service.billing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kvant.market.MoscowTime;
import org.kvant.service.Actor;
import org.kvant.service.FieldRefusal;
import org.kvant.service.NotFound;
import org.kvant.service.Texts;
import org.kvant.service.access.Firms;
import org.kvant.service.audit.AuditLog;
import org.kvant.statement.LegalDetails;
import org.kvant.statement.Vat;
import org.kvant.store.Database;
import org.kvant.store.billing.BillingStore;
import org.kvant.text.Message;

/** Legal details and VAT. A change reaches drafts and later closes, never a statement already issued. A null firm is the exchange. */
public record Parties(Database database, BillingStore store, Firms firms, AuditLog audit, Clock clock) {
    private static final BigDecimal LARGEST_PERCENT = BigDecimal.valueOf(50);
    private static final int LONGEST_GROUND = 200;

    public Optional<LegalDetails> details(Actor actor, @Nullable String firm) {
        if (firm == null) {
            actor.requireAdmin();
        } else {
            firms.get(actor, firm);
        }
        return store.details(firm);
    }

    /** Only an admin says where money goes. */
    public void save(Actor actor, @Nullable String firm, LegalDetails typed) {
        actor.requireAdmin();
        LegalDetails details = DetailRules.checked(typed, MoscowTime.today(clock));
        database.write(() -> {
            Optional<LegalDetails> old = details(actor, firm);
            if (!old.equals(Optional.of(details))) {
                store.save(firm, details);
                audit.record(
                        actor,
                        firm,
                        Message.of(
                                "billing.audit-details",
                                old.map(Parties::inFull).orElse(Message.of("billing.unstated")),
                                inFull(details)));
            }
        });
    }

    public List<BillingStore.VatSetting> vatSettings(Actor actor) {
        actor.requireAdmin();
        return store.vatSettings();
    }

    /** Takes the place of the party's setting of the same date. The rate is not read where VAT is not charged. */
    public void stateVat(
            Actor actor,
            @Nullable String firm,
            LocalDate from,
            Vat.Treatment treatment,
            @Nullable BigDecimal percent,
            String ground) {
        actor.requireAdmin();
        Vat vat = treatment == Vat.Treatment.EXEMPT
                ? new Vat(
                        treatment,
                        BigDecimal.ZERO,
                        ground.isBlank() ? "" : Texts.line("ground", ground, LONGEST_GROUND))
                : new Vat(treatment, checked(percent), "");
        database.write(() -> {
            Object party = firm == null
                    ? Message.of("billing.all-firms")
                    : firms.get(actor, firm).name();
            store.save(new BillingStore.VatSetting(firm, from, vat));
            audit.record(actor, firm, Message.of("billing.audit-vat", party, from, vat.text()));
        });
    }

    public void removeVat(Actor actor, @Nullable String firm, LocalDate from) {
        database.write(() -> {
            BillingStore.VatSetting setting = vatSettings(actor).stream()
                    .filter(each ->
                            Objects.equals(each.firm(), firm) && each.from().equals(from))
                    .findFirst()
                    .orElseThrow(NotFound::new);
            store.delete(setting);
            audit.record(
                    actor,
                    firm,
                    Message.of("billing.audit-vat-removed", from, setting.vat().text()));
        });
    }

    /** A rate below 1 is a share typed for a percentage, unless it is the zero rate. */
    private static BigDecimal checked(@Nullable BigDecimal percent) {
        if (percent == null
                || percent.compareTo(LARGEST_PERCENT) > 0
                || percent.stripTrailingZeros().scale() > 2
                || (percent.signum() != 0 && percent.compareTo(BigDecimal.ONE) < 0)) {
            throw new FieldRefusal("percent", Message.of("billing.bad-percent", LARGEST_PERCENT));
        }
        return percent.setScale(2, RoundingMode.UNNECESSARY);
    }

    private static Message inFull(LegalDetails details) {
        return details.agreement() == null
                ? details.text()
                : Message.of(
                        "reference.joined", details.text(), details.agreement().text());
    }
}
