package org.kvant.web.reference;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.kvant.export.ExportTable;
import org.kvant.market.Contract;
import org.kvant.market.ContractKind;
import org.kvant.market.Lot;
import org.kvant.service.reference.Corrections;
import org.kvant.service.reference.ReferenceLists;
import org.kvant.service.reference.ReferenceText;
import org.kvant.text.Message;
import org.kvant.web.Access;
import org.kvant.web.Export;
import org.kvant.web.Feature;
import org.kvant.web.Pager;
import org.kvant.web.Param;
import org.kvant.web.Request;
import org.kvant.web.Routes;
import org.kvant.web.Urls;

public record ContractPages(ReferenceLists lists, Corrections corrections) implements Feature {
    public static final String PATH = GapPages.PATH + "/contracts";
    public static final String FORM = PATH + "/edit";
    private static final int PAGE_SIZE = 100;

    public record ListView(List<Contract> contracts, Pager pager, String search) {}

    /** A new contract has an empty code and no step, and starts with what a link to its form said. */
    public record FormView(Contract contract) {
        public boolean isNew() {
            return contract.code().isEmpty();
        }
    }

    @Override
    public void declare(Routes routes) {
        routes.get(PATH, Access.ADMIN, this::list);
        routes.get(FORM, Access.ADMIN, this::show);
        routes.form(FORM, Access.ADMIN, this::save, this::show);
        routes.post(PATH + "/delete", Access.ADMIN, this::delete);
    }

    private void list(Request request) {
        List<Contract> contracts =
                lists.contracts(request.actor(), request.query("q").words());
        if (Export.wanted(request)) {
            Export.send(request, "contracts", table(contracts));
        } else {
            Pager pager = Pager.of(request, PAGE_SIZE, contracts.size());
            request.render(
                    "reference/contracts",
                    new ListView(
                            pager.slice(contracts), pager, request.query("q").text()));
        }
    }

    private void show(Request request) {
        Contract contract = request.query("code").isPresent()
                ? lists.contract(request.actor(), request.query("code").text())
                : new Contract(
                        "",
                        request.query("asset").text(),
                        request.query("kind")
                                .optional(kind -> kind.asEnum(ContractKind.class))
                                .orElse(ContractKind.FUTURE),
                        request.query("expiry").orNull(Param::asDate),
                        BigDecimal.ZERO,
                        request.query("strike").orNull(Param::asDecimal),
                        null,
                        null,
                        List.of());
        request.render("reference/contract", new FormView(contract));
    }

    private void save(Request request) {
        boolean isNew = !request.query("code").isPresent();
        Contract typed = new Contract(
                isNew
                        ? request.form("code").text()
                        : lists.contract(request.actor(), request.query("code").text())
                                .code(),
                request.form("asset").text(),
                request.form("kind").asEnum(ContractKind.class),
                request.form("expiry").orNull(Param::asDate),
                request.form("tick").asDecimal(),
                request.form("strike").orNull(Param::asDecimal),
                request.form("underlying").text(),
                request.form("short").orNull(Param::text),
                lots(request));
        ReferenceUploadPages.submitted(
                request, corrections.saveContract(request.actor(), typed, isNew), Urls.with(PATH, "q", typed.code()));
    }

    private void delete(Request request) {
        ReferenceUploadPages.submitted(
                request,
                corrections.deleteContract(
                        request.actor(), request.query("code").text()),
                PATH);
    }

    private static List<Lot> lots(Request request) {
        List<Lot> lots = new ArrayList<>();
        for (int row = 0; !request.form("lot-" + row).all().isEmpty(); row++) {
            Param shares = request.form("lot-" + row);
            if (shares.isPresent()) {
                lots.add(new Lot(request.form("lot-from-" + row).orNull(Param::asDate), shares.asLong()));
            }
        }
        return lots;
    }

    private static ExportTable table(List<Contract> contracts) {
        return ExportTable.of(Message.of("reference.contracts"), contracts)
                .text("reference.contract", contract -> contract.code())
                .text("reference.short-code", contract -> contract.shortCode())
                .text("reference.asset", contract -> contract.asset())
                .text("reference.kind", contract -> ReferenceText.of(contract.kind()))
                .date("reference.expiry", contract -> contract.expiry())
                .number("reference.tick", contract -> contract.tick())
                .number("reference.strike", contract -> contract.strike())
                .text("reference.underlying", contract -> contract.underlying())
                .text("reference.lots", contract -> ReferenceText.lots(contract))
                .build();
    }
}
