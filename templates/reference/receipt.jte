@import java.util.List
@import org.kvant.store.reference.ReferenceReceiptStore
@import org.kvant.web.Page
@import org.kvant.web.reference.GapPages
@import org.kvant.web.reference.ReferenceUploadPages
@param Page page
@param ReferenceReceiptStore.Numbered view
!{var receipt = view.receipt(); var url = ReferenceUploadPages.PATH + "/" + view.id(); var preview = view.state() == ReferenceReceiptStore.State.PREVIEW; var title = page.t("reference.receipt", view.number());}
@template.ui.adminLayout(page = page, title = title, content = @`
    @template.ui.header(title = title, subtitle = page.formats().moment(receipt.at()) + " · " + page.t(receipt.by()) + (receipt.files().isEmpty() ? "" : " · " + page.t(receipt.source())), backHref = ReferenceUploadPages.PATH, backLabel = page.t("reference.upload"), actions = @`
        @template.reference.state(page = page, state = view.state())
    @if(view.undoable())
      @template.ui.button(page = page, action = url + "/undo", label = page.t("reference.undo"), kind = "btn-danger btn-sm undo", confirm = page.t("reference.undo-confirm"))
    @endif
    <a class="btn btn-quiet btn-sm" href="${GapPages.PATH}">${page.t("reference.still-missing")}</a>
  `)
  @if(preview)
    <div class="notice notice-info actions">
      <span class="me-auto">${page.t("reference.preview-hint")}</span>
      @template.ui.button(page = page, action = url + "/apply", label = page.t("reference.apply"), kind = "btn-primary apply")
      @template.ui.button(page = page, action = url + "/discard", label = page.t("reference.discard"), kind = "btn-quiet")
    </div>
  @endif
    @for(var remark : receipt.remarks())
        <div class="notice notice-warn">${page.t(remark)}</div>
    @endfor
    @template.ui.panel(title = page.t("reference.rows"), flush = true, actions = @`@template.ui.exports(page = page, table = "rows")`, content = @`
        @template.ui.table(label = page.t("reference.rows"), content = @`
            <thead><tr><td></td><th class="num">${page.t("reference.added")}</th><th class="num">${page.t("reference.changed")}</th><th class="num">${page.t("reference.removed")}</th><th class="num">${page.t("reference.unchanged")}</th></tr></thead>
            <tbody>
                @for(var tally : receipt.tallies())
                    <tr>
                        <th scope="row">${page.t(tally.kind())}</th>
                        @for(int count : List.of(tally.added(), tally.changed(), tally.removed(), tally.unchanged()))
                            <td class="num ${count == 0 ? "muted" : ""}">${page.formats().number(count)}</td>
                        @endfor
                    </tr>
                @endfor
            </tbody>
        `)
    `)
    @if(!receipt.changes().isEmpty())
        @template.ui.panel(title = page.t("reference.overwritten"), flush = true, actions = @`@template.ui.exports(page = page, table = "changes")`, content = @`
            <ul class="lines">
                @for(var change : receipt.changes())<li>${page.t(change)}</li>@endfor
                @if(receipt.overwritten() > receipt.changes().size())<li class="muted">${page.t("reference.more", receipt.overwritten() - receipt.changes().size())}</li>@endif
            </ul>
    `)
  @endif
  @if(!receipt.additions().isEmpty())
    @template.ui.panel(title = page.t("reference.additions"), flush = true, content = @`
      <ul class="lines" id="additions">
        @for(var addition : receipt.additions())<li>${page.t(addition)}</li>@endfor
        @if(receipt.added() > receipt.additions().size())<li class="muted">${page.t("reference.more", receipt.added() - receipt.additions().size())}</li>@endif
      </ul>
    `)
  @endif
`)
