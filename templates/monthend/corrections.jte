@import java.util.List
@import java.util.stream.Stream
@import org.kvant.service.monthend.adjustment.Adjustments
@import org.kvant.web.Choice
@param org.kvant.web.Page page
@param org.kvant.web.monthend.CorrectionPages.View view
!{var listed = view.adjustments(); var formats = page.formats(); var url = Adjustments.url(listed.month()); var adjusting = page.form(url + "/adjustments"); var excusing = page.form(url + "/outages");}
@template.layout(page = page, title = page.t("adjustment.title"), assets = List.of("monthend.css"), content = @`
  @template.ui.header(title = page.t("adjustment.title"), subtitle = page.t(listed.closed() ? "adjustment.about-closed" : "adjustment.about-open"), backHref = "/admin/months/" + listed.month(), backLabel = formats.month(listed.month()))
  <div class="with-aside">
    @template.ui.panel(title = page.t("statement.adjustments"), flush = true, actions = @`@template.ui.exports(page = page)`, content = @`
      @if(listed.lines().isEmpty())
        @template.ui.empty(icon = "plus-slash-minus", title = page.t("closing.clear.adjustments"))
      @else
        <ul class="thread" id="adjustments">
          @for(var line : listed.lines())
            !{var made = line.adjustment(); var voided = line.voided();}
            <li>
              <strong class="text-nowrap ${voided == null ? "" : "voided"}">${formats.money(made.amount())}</strong>
              ${page.t("adjustment.who", line.firmName(), made.participant())}
              <span class="muted">${page.t(line.subject())} · ${formats.moment(made.madeAt())}</span>
              <p class="typed">${made.reason()}</p>
              @if(voided != null)
                <p><span class="tag tag-warn">${page.t("adjustment.voided")}</span> ${voided.reason()} <span class="muted">${page.t(voided.voidedBy())} · ${formats.moment(voided.voidedAt())}</span></p>
              @elseif(!listed.closed())
                @template.monthend.voiding(form = page.form(url + "/adjustments/" + made.id() + "/void"))
              @endif
            </li>
          @endfor
        </ul>
      @endif
    `)
    <div id="adjust">
      @template.ui.panel(title = page.t("adjustment.new"), content = @`
        @template.ui.form(form = adjusting, submit = page.t("adjustment.review"), content = @`
          @template.ui.select(form = adjusting, name = "participant", label = page.t("statement.participant"), choices = Stream.concat(Stream.of(new Choice("", page.t("portal.choose"))), listed.participants().stream().map(each -> new Choice(each.id(), page.t(each.name())))).toList())
          @template.ui.input(form = adjusting, name = "instrument", required = false, label = page.t("statement.instrument"), hint = page.t("adjustment.instrument-hint"))
          @template.ui.input(form = adjusting, name = "amount", label = page.t("statement.amount"), hint = page.t("dispute.amount-hint"))
          @template.ui.textarea(form = adjusting, name = "text", rows = 2, label = page.t("desk.reason"), hint = page.t("adjustment.reason-hint"))
        `)
      `)
    </div>
  </div>
  <div class="with-aside">
    @template.ui.panel(title = page.t("adjustment.outages"), flush = true, content = @`
      @if(view.outages().isEmpty())
        @template.ui.empty(icon = "plug", title = page.t("adjustment.no-outages"), hint = page.t("adjustment.outage-hint"))
      @else
        <ul class="thread" id="outages">
          @for(var outage : view.outages())
            <li>
              <strong class="${outage.voidReason() == null ? null : "voided"}">${page.t(outage.span().text())}</strong>
              <span class="muted">${page.t(outage.madeBy())} · ${formats.moment(outage.madeAt())}</span>
              <p class="typed">${outage.reason()}</p>
              @if(outage.voidReason() != null)
                <p><span class="tag tag-warn">${page.t("adjustment.voided")}</span> ${outage.voidReason()}</p>
              @elseif(!listed.closed())
                @template.monthend.voiding(form = page.form(url + "/outages/" + outage.id() + "/void"))
              @endif
            </li>
          @endfor
        </ul>
      @endif
    `)
    <div id="excuse">
      @template.ui.panel(title = page.t("adjustment.new-outage"), content = @`
        @template.ui.form(form = excusing, submit = page.t("adjustment.show-cost"), content = @`
          @template.ui.input(form = excusing, name = "date", type = "date", label = page.t("statement.date"))
          <div class="pair">
            @template.ui.input(form = excusing, name = "from", type = "time", label = page.t("adjustment.from"))
            @template.ui.input(form = excusing, name = "to", type = "time", label = page.t("adjustment.to"))
          </div>
          @template.ui.input(form = excusing, name = "instruments", required = false, label = page.t("adjustment.instruments"), hint = page.t("adjustment.instruments-hint"))
          @template.ui.checkbox(form = excusing, name = "explained-only", label = page.t("adjustment.explained-only"))
          @template.ui.textarea(form = excusing, name = "text", rows = 2, label = page.t("desk.reason"))
        `)
      `)
    </div>
  </div>
`)
