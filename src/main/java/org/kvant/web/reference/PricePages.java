package org.kvant.web.reference;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kvant.export.ExportTable;
import org.kvant.market.Price;
import org.kvant.service.reference.Corrections;
import org.kvant.service.reference.ReferenceLists;
import org.kvant.store.reference.PriceStore;
import org.kvant.text.Message;
import org.kvant.web.Access;
import org.kvant.web.Export;
import org.kvant.web.Feature;
import org.kvant.web.Pager;
import org.kvant.web.Param;
import org.kvant.web.Request;
import org.kvant.web.Routes;
import org.kvant.web.Urls;

public record PricePages(ReferenceLists lists, Corrections corrections) implements Feature {
    public static final String PATH = GapPages.PATH + "/prices";
    private static final int PAGE_SIZE = 100;

    /** The picked price is the one that the form starts with. */
    public record View(
            List<Price> prices,
            Pager pager,
            String search,
            @Nullable LocalDate date,
            @Nullable Price picked) {}

    @Override
    public void declare(Routes routes) {
        routes.get(PATH, Access.ADMIN, this::list);
        routes.form(PATH, Access.ADMIN, this::set, this::list);
    }

    private void list(Request request) {
        LocalDate date = request.query("date").orNull(Param::asDate);
        PriceStore.Filter filter = new PriceStore.Filter(request.query("q").words(), date);
        if (Export.wanted(request)) {
            Export.send(
                    request,
                    "prices",
                    ExportTable.of(Message.of("reference.prices"), lists.allPrices(request.actor(), filter))
                            .date("reference.date", price -> price.date())
                            .text("reference.contract", price -> price.contract())
                            .number("reference.settlement", price -> price.settlement())
                            .number("reference.intraday", price -> price.intraday())
                            .build());
            return;
        }
        Price picked = request.query("on")
                .optional(Param::asDate)
                .flatMap(
                        on -> lists.price(request.actor(), request.query("edit").text(), on))
                .orElse(null);
        Pager pager = Pager.of(request, PAGE_SIZE, lists.countPrices(request.actor(), filter));
        List<Price> prices = lists.prices(request.actor(), filter, pager.offset(), PAGE_SIZE);
        request.render(
                "reference/prices", new View(prices, pager, request.query("q").text(), date, picked));
    }

    private void set(Request request) {
        Price typed = new Price(
                request.form("date").asDate(),
                request.form("contract").required(),
                request.form("settlement").orNull(Param::asDecimal),
                request.form("intraday").orNull(Param::asDecimal));

        // The form's own address is that of the list it stood beside.
        ReferenceUploadPages.submitted(
                request,
                corrections.setPrice(request.actor(), typed),
                Urls.with(PATH + "?" + Objects.toString(request.context().queryString(), ""), "_back", null));
    }
}
