@import org.kvant.service.reference.ReferenceText
@import org.kvant.web.Page
@import org.kvant.web.Urls
@import org.kvant.web.reference.ContractPages
@param Page page
@param ContractPages.ListView view
@template.reference.layout(page = page, path = ContractPages.PATH, title = page.t("reference.contracts"), content = @`
    <form class="filters" action="${ContractPages.PATH}" role="search">
        <label>${page.t("reference.code-or-asset")}<input class="form-control" type="search" name="q" value="${view.search()}"></label>
        <button class="btn btn-quiet">${page.t("portal.search")}</button>
        <a class="btn btn-primary ms-auto" href="${ContractPages.FORM}">${page.t("reference.new-contract")}</a>
    </form>
    <div class="panel">
        @if(view.contracts().isEmpty())
            @template.reference.nothing(page = page, searched = !view.search().isEmpty())
        @else
            @template.ui.table(label = page.t("reference.contracts"), content = @`
                <thead>
                    <tr>
                        <th>${page.t("reference.contract")}</th><th>${page.t("reference.short-code")}</th><th>${page.t("reference.asset")}</th>
                        <th>${page.t("reference.kind")}</th><th>${page.t("reference.expiry")}</th><th class="num">${page.t("reference.tick")}</th>
                        <th class="num">${page.t("reference.strike")}</th><th>${page.t("reference.underlying")}</th><th>${page.t("reference.lots")}</th>
                    </tr>
                </thead>
                <tbody class="text-nowrap">
                    @for(var contract : view.contracts())
                        <tr>
                            <td><a href="${Urls.with(ContractPages.FORM, "code", contract.code())}">${contract.code()}</a></td>
                            <td>${contract.shortCode()}</td>
                            <td>${contract.asset()}</td>
                            <td>${page.t(ReferenceText.of(contract.kind()))}</td>
                            <td>@if(contract.expiry() != null)${page.formats().date(contract.expiry())}@endif</td>
                            <td class="num">${page.formats().number(contract.tick())}</td>
                            <td class="num">@if(contract.strike() != null)${page.formats().number(contract.strike())}@endif</td>
                            <td>${contract.underlying()}</td>
                            <td>${page.t(ReferenceText.lots(contract))}</td>
                        </tr>
                    @endfor
                </tbody>
            `)
            @template.ui.pager(page = page, pager = view.pager())
        @endif
    </div>
`)
