@import org.kvant.web.Choice
@import org.kvant.web.Urls
@import org.kvant.web.programs.ProgramUrls
@param org.kvant.web.Page page
@param org.kvant.web.programs.VersionPages.View view
!{var url = ProgramUrls.version(view.details().version()); var actions = "/admin" + url + "/readings"; var admin = page.actor().isAdmin(); var chooser = view.impact();}
!{var open = view.readings().stream().filter(reading -> reading.isOpen()).toList(); var settled = view.readings().stream().filter(reading -> !reading.isOpen()).toList();}
<div class="actions justify-content-between">
  <p class="muted mb-0">${page.t("programs.readings-hint")}</p>
  @if(!open.isEmpty() && !chooser.months().isEmpty())
    <form method="get" action="${url}">
      <input type="hidden" name="tab" value="readings">
      <select class="form-select" name="month" aria-label="${page.t("impact.month")}" data-autosubmit>
        @template.ui.options(choices = chooser.months(), chosen = chooser.month())
      </select>
    </form>
  @endif
</div>
@for(var reading : open)
  <div id="reading-${reading.id()}">
    @template.ui.panel(title = page.t("terms.reading", reading.id()), flush = true, actions = @`
      <span class="tag tag-warn">${page.t("reading.unconfirmed")}</span>
      @if(admin)@template.ui.button(page = page, action = Urls.with(actions + "/adopt", "reading", reading.id()), label = page.t("reading.adopt"))@endif
    `, content = @`
      <dl class="facts readings panel-body">
        <dt>${page.t("reading.ours")}</dt><dd>${page.t(reading.text())}</dd>
        <dt>${page.t("reading.other")}</dt><dd>${page.t(reading.other().text())}</dd>
      </dl>
      @if(chooser.months().isEmpty())
        <p class="table-note">${page.t("reading.no-month")}</p>
      @else
        @template.programs.replaying(page = page, url = Urls.with(chooser.url(), "reading", reading.id()), trigger = "load")
      @endif
    `)
  </div>
@endfor
@if(!open.isEmpty() && !chooser.months().isEmpty())<p class="muted mb-0">${page.t("reading.price-note")}</p>@endif
<div class="${admin ? "with-aside" : "stack"}">
  @if(!settled.isEmpty())
    <div class="panel panel-body">
      <dl class="facts readings">
        @for(var reading : settled)
          <dt id="reading-${reading.id()}">${reading.id()}</dt>
          <dd>
            ${page.t(reading.text())}
            @if(reading.confirmation() != null)
              <div class="actions mt-1">
                <span class="tag tag-good">${page.t("reading.confirmed", reading.confirmation().confirmedOn())}</span>
                <span class="typed">${reading.confirmation().source()}</span>
                @if(admin)@template.ui.button(page = page, action = Urls.with(actions + "/reopen", "reading", reading.id()), label = page.t("reading.reopen"), confirm = page.t("reading.reopen-sure"))@endif
              </div>
            @endif
          </dd>
        @endfor
      </dl>
    </div>
  @endif
  @if(admin)
    !{var form = page.form(actions + "/confirm");}
    <div id="confirm">
      @template.ui.panel(title = page.t("reading.confirm"), content = @`
        @template.ui.form(form = form, submit = page.t("reading.mark"), content = @`
          @template.ui.select(form = form, name = "reading", label = page.t("reading.which"), choices = view.readings().stream().map(reading -> new Choice(reading.id(), reading.id() + ": " + page.t(reading.text()).replaceFirst("^(.{50}).{2,}", "$1…"))).toList())
          @template.ui.input(form = form, name = "date", type = "date", label = page.t("reading.date"))
          @template.ui.input(form = form, name = "source", label = page.t("reading.source"), hint = page.t("reading.source-hint"))
        `)
      `)
    </div>
  @endif
</div>
