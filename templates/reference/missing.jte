@import java.time.LocalDate
@import org.kvant.service.reference.Gap
@import org.kvant.web.Page
@import org.kvant.web.Pager
@import org.kvant.web.Urls
@import org.kvant.web.reference.GapPages
@import org.kvant.web.reference.ReferenceUploadPages
@param Page page
@param GapPages.View view
!{var found = view.found(); var form = page.form(Urls.with(Urls.with(GapPages.between(GapPages.PATH + "/fill", found), "q", page.search().typed()), Pager.PARAMETER, view.pager().number()));}
@template.reference.layout(page = page, path = GapPages.PATH, title = page.t("reference.missing"), content = @`
    <form class="filters" action="${GapPages.PATH}">
        <label>${page.t("reference.since")}<input class="form-control" type="date" name="from" value="${found.from().toString()}"></label>
        <label>${page.t("reference.through")}<input class="form-control" type="date" name="to" value="${found.to().toString()}"></label>
    <label>${page.t("reference.code-or-asset")}<input class="form-control" type="search" name="q" value="${page.search().typed()}"></label>
    <button class="btn btn-quiet">${page.t("reference.check")}</button>
    </form>
    @if(found.gaps().isEmpty())
        <div class="panel">@template.ui.empty(icon = "check2-circle", title = page.t("reference.complete"), hint = page.t("reference.complete-hint", found.from(), found.to()))</div>
    @else
        <div class="notice notice-warn">${page.t("reference.gap-count", found.gaps().size())} <a href="${ReferenceUploadPages.PATH}">${page.t("reference.upload-files")}</a></div>
    @endif
    @if(!view.others().isEmpty())
        @template.ui.panel(title = page.t("reference.missing-other"), flush = true, content = @`
            @template.ui.table(label = page.t("reference.missing-other"), content = @`
                <thead><tr><th class="prose">${page.t("reference.what-is-missing")}</th><th class="num">${page.t("reference.waiting")}</th><th>${page.t("reference.their-dates")}</th><td></td></tr></thead>
                <tbody>
                    @for(var gap : view.others())
                        <tr>
                            <td class="sentence">${page.t(gap.why())}</td>
                            @template.reference.waiting(page = page, gap = gap)
                            <td class="num"><a class="btn btn-quiet btn-sm" href="${GapPages.url(gap.remedy())}">${page.t(gap.remedy() instanceof Gap.MendContracts ? "reference.correct" : "reference.add")}</a></td>
                        </tr>
                    @endfor
                </tbody>
            `)
        `)
    @endif
    @if(!view.prices().isEmpty())
        @template.ui.form(form = form, content = @`
            @template.ui.panel(title = page.t("reference.missing-prices"), flush = true, actions = @`<button id="fill" class="btn btn-primary btn-sm">${page.t("reference.save-prices")}</button>`, content = @`
                @template.ui.table(label = page.t("reference.missing-prices"), content = @`
                    <thead><tr><th>${page.t("reference.contract")}</th><th>${page.t("reference.settlement")}</th><th class="num">${page.t("reference.waiting")}</th><th class="w-50">${page.t("reference.their-dates")}</th></tr></thead>
                    <tbody>
                        !{LocalDate group = null;}
                        @for(var gap : view.prices())
                            !{var price = (Gap.AddPrice) gap.remedy(); var field = GapPages.field(price); var error = form.takeError(field);}
                            @if(!price.date().equals(group))
                                !{group = price.date();}
                                <tr class="group"><th colspan="4" scope="colgroup">${page.t("reference.close-of", group)}</th></tr>
                            @endif
                            <tr>
                                <td class="code text-nowrap">${price.contract()}</td>
                                <td class="entry">
                                    <input class="form-control" name="${field}" value="${form.value(field, null)}" inputmode="decimal" autocomplete="off" aria-label="${page.t("reference.price-of", price.contract(), price.date())}" aria-invalid="${error == null ? null : "true"}" autofocus="${error != null}">
                                    @if(error != null)<div class="field-error" role="alert">${error}</div>@endif
                                </td>
                                @template.reference.waiting(page = page, gap = gap)
                            </tr>
                        @endfor
                    </tbody>
                `)
            `)
        `)
    @endif
    @template.ui.pager(page = page, pager = view.pager())
`)
