@import java.util.Objects
@import org.kvant.web.Page
@import org.kvant.web.Pager
@import org.kvant.web.Urls
@import org.kvant.web.reference.PricePages
@param Page page
@param PricePages.View view
!{var picked = view.picked(); var list = Urls.with(Urls.with(Urls.with(PricePages.PATH, "q", view.search()), "date", view.date()), Pager.PARAMETER, view.pager().number()); var form = page.form(list);}
@template.reference.layout(page = page, path = PricePages.PATH, title = page.t("reference.prices"), content = @`
    <form class="filters" action="${PricePages.PATH}" role="search">
        <label>${page.t("reference.contract")}<input class="form-control" type="search" name="q" value="${view.search()}"></label>
        <label>${page.t("reference.date")}<input class="form-control" type="date" name="date" value="${Objects.toString(view.date(), "")}"></label>
        <button class="btn btn-quiet">${page.t("portal.search")}</button>
    </form>
    <div class="with-aside ${picked != null || form.refused() ? "form-first" : ""}">
        <div class="panel">
            @if(view.prices().isEmpty())
                @template.reference.nothing(page = page, searched = !view.search().isEmpty() || view.date() != null)
            @else
                @template.ui.table(label = page.t("reference.prices"), content = @`
                    <thead><tr><th>${page.t("reference.date")}</th><th>${page.t("reference.contract")}</th><th class="num">${page.t("reference.settlement")}</th><th class="num">${page.t("reference.intraday")}</th><td></td></tr></thead>
                    <tbody class="text-nowrap">
                        @for(var price : view.prices())
                            <tr class="${price.equals(picked) ? "picked" : null}">
                                <td>${page.formats().date(price.date())}</td>
                                <td class="code">${price.contract()}</td>
                                <td class="num">${price.settlement() == null ? "—" : page.formats().number(price.settlement())}</td>
                                <td class="num">${price.intraday() == null ? "—" : page.formats().number(price.intraday())}</td>
                                <td class="num"><a href="${Urls.with(Urls.with(list, "edit", price.contract()), "on", price.date())}">${page.t("reference.correct")}</a></td>
                            </tr>
                        @endfor
                    </tbody>
                `)
                @template.ui.pager(page = page, pager = view.pager())
            @endif
        </div>
        @template.ui.panel(title = page.t(picked == null ? "reference.set-price" : "reference.correct-price"), content = @`
            @template.ui.form(form = form, submit = page.t("portal.save"), content = @`
                @template.ui.input(form = form, name = "contract", label = page.t("reference.contract"), value = picked == null ? null : picked.contract())
                @template.ui.input(form = form, name = "date", type = "date", label = page.t("reference.date"), value = picked == null ? null : picked.date())
                @template.ui.input(form = form, name = "settlement", inputmode = "decimal", label = page.t("reference.settlement"), required = false, autofocus = picked != null, value = picked == null || picked.settlement() == null ? null : picked.settlement().toPlainString())
                @template.ui.input(form = form, name = "intraday", inputmode = "decimal", label = page.t("reference.intraday"), required = false, value = picked == null || picked.intraday() == null ? null : picked.intraday().toPlainString(), hint = page.t("reference.price-hint"))
            `)
        `)
    </div>
`)
