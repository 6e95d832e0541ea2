@import java.util.List
@param org.kvant.web.Page page
@param List<org.kvant.service.monthend.closing.Register.Summary> view
@template.layout(page = page, title = page.t("closing.title"), assets = List.of("monthend.css"), content = @`
  @template.ui.header(title = page.t("closing.title"), subtitle = page.t("closing.list-hint"), actions = @`@template.ui.exports(page = page)`)
  @template.monthend.officeTabs(page = page, path = "/admin/months")
  <div class="panel">
    @if(view.isEmpty())
      @template.ui.empty(icon = "calendar-check", title = page.t("closing.none"), hint = page.t("closing.none-hint"))
    @else
      @template.ui.table(label = page.t("closing.title"), content = @`
        <thead>
          <tr>
            <th>${page.t("statement.month")}</th>
            <th>${page.t("statement.state")}</th>
            <th class="num wide-only">${page.t("closing.firms-reported")}</th>
            <th class="num wide-only">${page.t("closing.open-disputes")}</th>
            <th class="num">${page.t("statement.total")}</th>
            <th class="num">${page.t("billing.due")}</th>
          </tr>
        </thead>
        <tbody>
          @for(var row : view)
            <tr>
              <td><a href="/admin/months/${row.month().toString()}">${page.formats().month(row.month())}</a></td>
              <td>
                @template.monthend.stage(page = page, stage = row.stage())
                @if(row.close() != null)
                  <span class="muted wide-only">${page.formats().moment(row.close().closedAt())} · ${page.t(row.close().closedBy())}</span>
                @endif
              </td>
              <td class="num wide-only">${row.firmsReported()}</td>
              <td class="num wide-only ${row.openDisputes() > 0 ? "warn" : "muted"}">${row.openDisputes()}</td>
              <td class="num payable">${row.payout() == null ? "—" : page.formats().money(row.payout())}</td>
              <td class="num ${row.due() == null || row.due().signum() == 0 ? "muted" : "warn"}">${row.due() == null ? "—" : page.formats().money(row.due())}</td>
            </tr>
          @endfor
        </tbody>
      `)
    @endif
  </div>
`)
