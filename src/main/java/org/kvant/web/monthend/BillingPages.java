package org.kvant.web.monthend;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kvant.export.ExportTable;
import org.kvant.service.access.Firms;
import org.kvant.service.billing.Parties;
import org.kvant.statement.LegalDetails;
import org.kvant.statement.Vat;
import org.kvant.store.access.Firm;
import org.kvant.store.billing.BillingStore;
import org.kvant.text.Message;
import org.kvant.web.Access;
import org.kvant.web.Export;
import org.kvant.web.Feature;
import org.kvant.web.Param;
import org.kvant.web.Request;
import org.kvant.web.Routes;
import org.kvant.web.Urls;

/** The legal details of the exchange and of each firm, and VAT. */
public record BillingPages(Parties parties, Firms firms) implements Feature {
    public static final String PATH = "/admin/billing";
    private static final String DETAILS = PATH + "/details";

    /** With no firm, the exchange. */
    public record Party(@Nullable Firm firm, @Nullable LegalDetails details) {
        public String url() {
            return detailsUrl(firm == null ? null : firm.id());
        }

        public Message name() {
            return firm == null ? Message.of("portal.exchange") : Message.of("reference.plain", firm.name());
        }
    }

    public record View(List<Party> parties, List<BillingStore.VatSetting> vat, List<Firm> firms) {
        public Message whose(BillingStore.VatSetting setting) {
            return firms.stream()
                    .filter(firm -> firm.id().equals(setting.firm()))
                    .findFirst()
                    .map(firm -> Message.of("reference.plain", firm.name()))
                    .orElse(Message.of("billing.all-firms"));
        }
    }

    @Override
    public void declare(Routes routes) {
        routes.get(PATH, Access.ADMIN, this::list);
        routes.get(DETAILS, Access.ADMIN, this::edit);
        routes.form(DETAILS, Access.ADMIN, this::save, this::edit);
        routes.form(PATH + "/vat", Access.ADMIN, this::stateVat, this::list);
        routes.post(PATH + "/vat/remove", Access.ADMIN, this::removeVat);
    }

    public static String detailsUrl(@Nullable String firm) {
        return Urls.with(DETAILS, "firm", firm);
    }

    private void list(Request request) {
        List<Firm> all = firms.list(request.actor());
        List<Party> listed = new ArrayList<>(List.of(party(request, null)));
        all.forEach(firm -> listed.add(party(request, firm)));
        listed.removeIf(party -> !request.page()
                .search()
                .matches(
                        request.page().t(party.name()),
                        party.details() == null ? "" : party.details().text()));
        if (Export.wanted(request)) {
            ExportTable.Builder<Party> table =
                    ExportTable.of(Message.of("billing.details"), listed).text("billing.party", Party::name);
            DetailColumns.addTo(table, Party::details);
            Export.send(request, "legal-details", table.build());
        } else {
            request.render("monthend/billing", new View(listed, parties.vatSettings(request.actor()), all));
        }
    }

    private void edit(Request request) {
        request.render(
                "monthend/legalDetails",
                party(request, request.query("firm").orNull(id -> firms.get(request.actor(), id.text()))));
    }

    private void save(Request request) {
        String firm = request.query("firm").orNull(Param::text);
        parties.save(
                request.actor(),
                firm,
                new LegalDetails(
                        request.form("name").text(),
                        request.form("inn").text(),
                        request.form("kpp").text(),
                        request.form("address").text(),
                        new LegalDetails.Bank(
                                request.form("bank").text(),
                                request.form("bic").text(),
                                request.form("account").text(),
                                request.form("correspondent").text()),
                        firm == null
                                ? null
                                : new LegalDetails.Agreement(
                                        request.form("agreement").text(),
                                        request.form("agreement-date").asDate())));
        request.done(Message.of("billing.saved"), PATH);
    }

    private void stateVat(Request request) {
        parties.stateVat(
                request.actor(),
                request.form("firm").orNull(Param::text),
                request.form("from").asDate(),
                request.form("treatment").asEnum(Vat.Treatment.class),
                request.form("percent").orNull(Param::asDecimal),
                request.form("ground").text());
        request.done(Message.of("billing.saved"), PATH);
    }

    private void removeVat(Request request) {
        parties.removeVat(
                request.actor(),
                request.query("firm").orNull(Param::text),
                request.query("from").asDate());
        request.done(Message.of("billing.saved"), PATH);
    }

    private Party party(Request request, @Nullable Firm firm) {
        return new Party(
                firm,
                parties.details(request.actor(), firm == null ? null : firm.id())
                        .orElse(null));
    }
}
