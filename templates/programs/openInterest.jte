@import java.util.List
@import org.kvant.web.programs.OpenInterestPages
@param org.kvant.web.Page page
@param OpenInterestPages.View view
!{var form = page.form(OpenInterestPages.PATH); var formats = page.formats();}
@template.layout(page = page, title = page.t("interest.title"), assets = List.of("programs.css"), content = @`
  @template.ui.header(title = page.t("interest.title"), subtitle = page.t("interest.subtitle"), backHref = "/programs", backLabel = page.t("programs.title"), actions = @`@template.ui.exports(page = page)`)
  <div class="with-aside">
    <div class="panel">
      @if(view.days().isEmpty())
        @template.ui.empty(icon = "stack", title = page.t("interest.none"), hint = page.t("interest.none-hint"))
      @else
        @template.ui.table(label = page.t("interest.title"), content = @`
          <thead>
            <tr><th>${page.t("duties.date")}</th><th class="num">${page.t("interest.positions")}</th><th class="num">${page.t("interest.accounts")}</th><th>${page.t("interest.strangers")}</th><th><span class="visually-hidden">${page.t("interest.remove")}</span></th></tr>
          </thead>
          <tbody id="days">
            @for(var day : view.days())
              <tr>
                <th scope="row" class="text-nowrap">${formats.date(day.date())}@if(day.positions().isEmpty()) <span class="tag tag-warn">${page.t("interest.not-loaded")}</span>@endif</th>
                @if(day.positions().isEmpty())
                  <td class="num">—</td><td class="num">—</td><td></td><td></td>
                @else
                  <td class="num">${formats.number(day.positions().size())}</td>
                  <td class="num">${formats.number(day.accounts())}</td>
                  <td class="warn">${String.join(", ", day.strangers().stream().limit(5).toList())}${day.strangers().size() > 5 ? "…" : ""}</td>
                  <td class="num">@template.ui.button(page = page, action = OpenInterestPages.PATH + "/remove?date=" + day.date(), label = page.t("interest.remove"), confirm = page.t("interest.remove-sure", day.date()))</td>
                @endif
              </tr>
            @endfor
          </tbody>
        `)
      @endif
    </div>
    @template.ui.panel(title = page.t("interest.load"), actions = @`<a href="${OpenInterestPages.PATH}/sample">${page.t("interest.sample")}</a>`, content = @`
      @template.ui.form(form = form, multipart = true, submit = page.t("drafts.upload"), content = @`
        @template.ui.input(form = form, name = "file", type = "file", label = page.t("interest.file"), hint = page.t("interest.file-hint"))
        @template.ui.checkbox(form = form, name = "replace", label = page.t("interest.replace"))
      `)
    `)
  </div>
`)
