@import java.util.List
@import org.kvant.web.monthend.BillingPages
@param org.kvant.web.Page page
@param BillingPages.Party view
!{var form = page.form(view.url()); var known = view.details() != null; var details = view.details(); var title = page.t("billing.details-of", view.name());}
@template.layout(page = page, title = title, assets = List.of("admin.css"), content = @`
  @template.ui.header(title = title, subtitle = page.t("billing.about"), backHref = BillingPages.PATH, backLabel = page.t("billing.title"))
  <div class="panel panel-body sheet">
    @template.ui.form(form = form, submit = page.t("portal.save"), content = @`
      @template.ui.input(form = form, name = "name", label = page.t("billing.name"), value = known ? details.name() : null, hint = page.t("billing.name-hint"))
      <div class="field-row">
        @template.ui.input(form = form, name = "inn", inputmode = "numeric", label = page.t("billing.inn"), value = known ? details.inn() : null)
        @template.ui.input(form = form, name = "kpp", required = false, label = page.t("billing.kpp"), value = known ? details.kpp() : null, hint = page.t("billing.kpp-hint"))
      </div>
      @template.ui.input(form = form, name = "address", label = page.t("billing.address"), value = known ? details.address() : null)
      @if(view.firm() != null)
        <div class="field-row">
          @template.ui.input(form = form, name = "agreement", label = page.t("billing.agreement-number"), value = known ? details.agreement().number() : null)
          @template.ui.input(form = form, name = "agreement-date", type = "date", label = page.t("billing.agreement-date"), value = known ? details.agreement().date() : null)
        </div>
      @endif
      @template.ui.input(form = form, name = "bank", label = page.t("billing.bank"), value = known ? details.bank().name() : null)
      <div class="field-row">
        @template.ui.input(form = form, name = "bic", inputmode = "numeric", label = page.t("billing.bic"), value = known ? details.bank().bic() : null)
        @template.ui.input(form = form, name = "account", inputmode = "numeric", label = page.t("billing.account"), value = known ? details.bank().account() : null)
        @template.ui.input(form = form, name = "correspondent", required = false, inputmode = "numeric", label = page.t("billing.correspondent"), value = known ? details.bank().correspondentAccount() : null)
      </div>
    `)
  </div>
`)
