@import java.util.stream.Stream
@import org.kvant.market.ContractKind
@import org.kvant.service.reference.ReferenceText
@import org.kvant.web.Choice
@import org.kvant.web.Page
@import org.kvant.web.Urls
@import org.kvant.web.reference.ContractPages
@import org.kvant.web.reference.PricePages
@param Page page
@param ContractPages.FormView view
!{var contract = view.contract(); var title = view.isNew() ? page.t("reference.new-contract") : contract.code(); var form = page.form(Urls.with(ContractPages.FORM, "code", contract.code()));}
@template.ui.adminLayout(page = page, title = title, content = @`
    @template.ui.header(title = title, backHref = ContractPages.PATH, backLabel = page.t("reference.contracts"), actions = @`
        @if(!view.isNew())
            <a class="btn btn-quiet btn-sm" href="${Urls.with(PricePages.PATH, "q", contract.code())}">${page.t("reference.prices")}</a>
            @template.ui.button(page = page, action = Urls.with(ContractPages.PATH + "/delete", "code", contract.code()), label = page.t("enrolment.delete"), kind = "btn-danger btn-sm")
        @endif
    `)
    <div class="panel panel-body sheet contract">
        @template.ui.form(form = form, submit = page.t("portal.save"), content = @`
            <div class="field-row">
                @if(view.isNew())
                    @template.ui.input(form = form, name = "code", label = page.t("reference.contract"), hint = page.t("reference.code-hint"))
                @endif
                @template.ui.input(form = form, name = "asset", label = page.t("reference.asset"), value = contract.asset())
                @template.ui.select(form = form, name = "kind", label = page.t("reference.kind"), value = contract.kind(), choices = Stream.of(ContractKind.values()).map(kind -> new Choice(kind.name(), page.t(ReferenceText.of(kind)))).toList())
            </div>
            <div class="field-row">
                @template.ui.input(form = form, name = "tick", inputmode = "decimal", label = page.t("reference.tick"), value = view.isNew() ? null : contract.tick().toPlainString())
                @template.ui.input(form = form, name = "short", label = page.t("reference.short-code"), value = contract.shortCode(), required = false, hint = page.t("enrolment.optional"))
                <div class="unless-share">@template.ui.input(form = form, name = "expiry", type = "date", label = page.t("reference.expiry"), value = contract.expiry(), required = false, hint = page.t("reference.expiry-hint"))</div>
            </div>
            <div class="field-row if-option">
                @template.ui.input(form = form, name = "strike", inputmode = "decimal", label = page.t("reference.strike"), value = contract.strike() == null ? null : contract.strike().toPlainString(), required = false)
                @template.ui.input(form = form, name = "underlying", label = page.t("reference.underlying"), value = contract.underlying(), required = false)
            </div>
            <div class="stack if-share">
                @for(int row = 0; row <= contract.lots().size(); row++)
                    !{var lot = row < contract.lots().size() ? contract.lots().get(row) : null;}
                    <div class="field-row">
                        @template.ui.input(form = form, name = "lot-" + row, inputmode = "numeric", label = page.t("reference.lots"), value = lot == null ? null : lot.shares(), required = false)
                        @template.ui.input(form = form, name = "lot-from-" + row, type = "date", label = page.t("reference.valid-from"), value = lot == null ? null : lot.validFrom(), required = false)
                    </div>
                @endfor
                <p class="form-text m-0">${page.t("reference.lots-hint")}</p>
            </div>
        `)
    </div>
`)
