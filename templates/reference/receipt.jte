@import java.util.List
@import org.kvant.store.reference.ReferenceReceiptStore
@import org.kvant.web.Page
@import org.kvant.web.reference.GapPages
@import org.kvant.web.reference.ReferenceUploadPages
@param Page page
@param ReferenceReceiptStore.Numbered view
!{var receipt = view.receipt(); var title = page.t("reference.receipt", Long.toString(view.id()));}
@template.ui.adminLayout(page = page, title = title, content = @`
    @template.ui.header(title = title, subtitle = page.formats().moment(receipt.at()) + " · " + page.t(receipt.by()) + " · " + String.join(", ", receipt.files()), backHref = ReferenceUploadPages.PATH, backLabel = page.t("reference.upload"), actions = @`
        <a class="btn btn-quiet btn-sm" href="${GapPages.PATH}">${page.t("reference.still-missing")}</a>
    `)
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
`)
