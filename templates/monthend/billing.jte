@import java.util.List
@import java.util.stream.Stream
@import org.kvant.statement.Vat
@import org.kvant.web.Choice
@import org.kvant.web.Urls
@import org.kvant.web.access.FirmChoices
@import org.kvant.web.monthend.BillingPages
@param org.kvant.web.Page page
@param BillingPages.View view
!{var form = page.form(BillingPages.PATH + "/vat");}
@template.layout(page = page, title = page.t("billing.title"), assets = List.of("monthend.css"), content = @`
  @template.ui.header(title = page.t("billing.title"), subtitle = page.t("billing.about"))
  @template.monthend.officeTabs(page = page, path = BillingPages.PATH)
  <div class="with-aside">
    <div class="stack">
      @template.ui.panel(title = page.t("billing.vat"), flush = true, content = @`
        @if(view.vat().isEmpty())
          @template.ui.empty(icon = "percent", title = page.t("billing.no-vat"), hint = page.t("billing.no-vat-hint"))
        @else
          @template.ui.table(label = page.t("billing.vat"), content = @`
            <thead><tr><th>${page.t("billing.for")}</th><th>${page.t("statement.in-force-from")}</th><th>${page.t("billing.vat-terms")}</th><td></td></tr></thead>
            <tbody id="vat">
              @for(var setting : view.vat())
                <tr>
                  <td>${page.t(view.whose(setting))}</td>
                  <td>${page.formats().date(setting.from())}</td>
                  <td>${page.t(setting.vat().text())}@if(setting.vat().treatment() == Vat.Treatment.ON_TOP)<div class="muted small">${page.t(Vat.Treatment.ON_TOP.label())}</div>@endif</td>
                  <td class="num">@template.ui.button(page = page, action = Urls.with(Urls.with(BillingPages.PATH + "/vat/remove", "firm", setting.firm()), "from", setting.from()), label = page.t("firms.remove"), confirm = page.t("billing.remove-vat-confirm"))</td>
                </tr>
              @endfor
            </tbody>
          `)
        @endif
      `)
      @template.ui.panel(title = page.t("billing.details"), flush = true, actions = @`@template.ui.search(page = page)@template.ui.exports(page = page)`, content = @`
        @template.ui.table(label = page.t("billing.details"), content = @`
          <thead><tr><th>${page.t("billing.party")}</th><th>${page.t("billing.details")}</th></tr></thead>
          <tbody id="parties">
            @for(var party : view.parties())
              <tr><td><a href="${party.url()}">${page.t(party.name())}</a></td><td>@template.monthend.party(page = page, details = party.details())</td></tr>
            @endfor
          </tbody>
        `)
      `)
    </div>
    @template.ui.panel(title = page.t("billing.state-vat"), content = @`
      @template.ui.form(form = form, submit = page.t("portal.save"), content = @`
        @template.ui.select(form = form, name = "firm", label = page.t("billing.for"), choices = FirmChoices.of(page.t("billing.all-firms"), view.firms()), hint = page.t("billing.for-hint"))
        @template.ui.input(form = form, name = "from", type = "date", label = page.t("statement.in-force-from"), hint = page.t("billing.from-hint"))
        @template.ui.select(form = form, name = "treatment", label = page.t("billing.vat"), choices = Stream.concat(Stream.of(new Choice("", page.t("portal.choose"))), Stream.of(Vat.Treatment.values()).map(each -> new Choice(each.name(), page.t(each.label())))).toList())
        <div class="if-charged">@template.ui.input(form = form, name = "percent", required = false, inputmode = "decimal", label = page.t("billing.percent"))</div>
        <div class="if-exempt">@template.ui.input(form = form, name = "ground", required = false, label = page.t("statement.basis"), hint = page.t("billing.ground-hint"))</div>
      `)
    `)
  </div>
`)
