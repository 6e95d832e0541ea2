package org.kvant.web.reference;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.kvant.export.ExportTable;
import org.kvant.market.Price;
import org.kvant.service.reference.Corrections;
import org.kvant.service.reference.Gap;
import org.kvant.service.reference.Gaps;
import org.kvant.text.Message;
import org.kvant.web.Access;
import org.kvant.web.Export;
import org.kvant.web.Feature;
import org.kvant.web.MenuItem;
import org.kvant.web.Pager;
import org.kvant.web.Param;
import org.kvant.web.Request;
import org.kvant.web.Routes;
import org.kvant.web.Urls;

/** What is missing, with a way to fill each gap. */
public record GapPages(Gaps gaps, Corrections corrections) implements Feature {
    public static final String PATH = "/admin/reference";
    private static final String PRICE_FIELD = "price:";
    private static final int PAGE_SIZE = 60;

    public record View(Gaps.Found found, List<Gap> others, List<Gap> prices, Pager pager) {}

    @Override
    public List<MenuItem> menu() {
        return List.of(MenuItem.admin(50, PATH, Message.of("reference.menu")));
    }

    @Override
    public void declare(Routes routes) {
        routes.get(PATH, Access.ADMIN, this::show);
        routes.form(PATH + "/fill", Access.ADMIN, this::fill, this::show);
    }

    /** The name of the field that takes a missing price. */
    public static String field(Gap.AddPrice price) {
        return PRICE_FIELD + price.date() + ":" + price.contract();
    }

    public static String between(String path, Gaps.Found found) {
        return Urls.with(Urls.with(path, "from", found.from()), "to", found.to());
    }

    /** The page on which the gap is closed. */
    public static String url(Gap.Remedy remedy) {
        if (remedy instanceof Gap.AddContract contract) {
            String url = Urls.with(Urls.with(ContractPages.FORM, "asset", contract.asset()), "kind", contract.kind());
            BigDecimal strike = contract.strike();
            return Urls.with(
                    Urls.with(url, "expiry", contract.expiry()),
                    "strike",
                    strike == null ? null : strike.toPlainString());
        }
        if (remedy instanceof Gap.MendContracts contracts) {
            return Urls.with(ContractPages.PATH, "q", contracts.asset());
        }
        return CalendarPages.url(((Gap.ExtendCalendar) remedy).from());
    }

    private Gaps.Found find(Request request) {
        return request.query("month")
                .optional(Param::asMonth)
                .map(month -> gaps.of(request.actor(), month))
                .orElseGet(() -> gaps.find(
                        request.actor(),
                        request.query("from").orNull(Param::asDate),
                        request.query("to").orNull(Param::asDate)));
    }

    private void show(Request request) {
        Gaps.Found found = find(request);
        List<Gap> all = Stream.concat(found.others().stream(), found.prices().stream())
                .filter(gap -> request.page().search().matches(request.page().t(gap.why())))
                .toList();
        if (Export.wanted(request)) {
            Export.send(request, "missing-reference-data", table(all));
            return;
        }
        Pager pager = Pager.of(request, PAGE_SIZE, all.size());
        Gaps.Found shown = new Gaps.Found(found.from(), found.to(), pager.slice(all));
        request.render("reference/missing", new View(found, shown.others(), shown.prices(), pager));
    }

    private void fill(Request request) {
        List<Price> typed = new ArrayList<>();
        for (Gap gap : find(request).gaps()) {
            if (gap.remedy() instanceof Gap.AddPrice price
                    && request.form(field(price)).isPresent()) {
                typed.add(new Price(
                        price.date(),
                        price.contract(),
                        request.form(field(price)).asDecimal(),
                        null));
            }
        }
        ReferenceUploadPages.submitted(
                request,
                corrections.fillPrices(request.actor(), typed),
                request.page().url());
    }

    private static ExportTable table(List<Gap> gaps) {
        Function<Gap, Optional<Gap.AddPrice>> price = gap ->
                Optional.of(gap.remedy()).filter(Gap.AddPrice.class::isInstance).map(Gap.AddPrice.class::cast);
        return ExportTable.of(Message.of("reference.missing"), gaps)
                .text("reference.what-is-missing", gap -> gap.why())
                .date(
                        "reference.date",
                        gap -> price.apply(gap).map(Gap.AddPrice::date).orElse(null))
                .text(
                        "reference.contract",
                        gap -> price.apply(gap).map(Gap.AddPrice::contract).orElse(null))
                .number("reference.waiting", gap -> gap.obligations())
                .date("reference.first", gap -> gap.first())
                .date("reference.last", gap -> gap.last())
                .build();
    }
}
