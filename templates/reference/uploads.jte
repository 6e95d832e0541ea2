@import org.kvant.web.Page
@import org.kvant.web.reference.ReferenceUploadPages
@param Page page
@param ReferenceUploadPages.ListView view
!{var form = page.form(ReferenceUploadPages.PATH); var id = form.id("files");}
@template.reference.layout(page = page, path = ReferenceUploadPages.PATH, title = page.t("reference.upload"), exports = false, content = @`
    @if(view.fetch() != null)
        @template.reference.fetch(page = page, fetch = view.fetch())
    @endif
    <div class="panel panel-body">
        @template.ui.form(form = form, multipart = true, submit = page.t("reference.preview"), content = @`
            @template.ui.field(id = id, label = page.t("reference.files"), hint = page.t("reference.files-hint"), error = form.takeError("files"), control = @`
                <input class="form-control drop" id="${id}" type="file" name="files" multiple required aria-describedby="${id}-note">
            `)
            @template.ui.input(form = form, name = "date", type = "date", required = false, label = page.t("reference.iss-date"), hint = page.t("reference.iss-date-hint"))
        `)
    <div class="mt-3">@template.upload.examples(page = page, names = java.util.List.of("calendar", "contracts", "prices", "participants"))</div>
  </div>
  @if(!view.receipts().isEmpty() || !page.search().typed().isEmpty())
        @template.ui.panel(title = page.t("reference.uploads"), flush = true, actions = @`@template.ui.search(page = page)@template.ui.exports(page = page)`, content = @`
            @template.ui.table(label = page.t("reference.uploads"), content = @`
                <thead><tr><th>${page.t("reference.when")}</th><th>${page.t("reference.who")}</th><th class="prose">${page.t("reference.what")}</th><th>${page.t("statement.state")}</th><th class="num">${page.t("reference.added")}</th><th class="num">${page.t("reference.changed")}</th></tr></thead>
                <tbody>
                    @for(var each : view.receipts())
                        !{var receipt = each.receipt();}
                        <tr>
                            <td class="text-nowrap"><a href="${ReferenceUploadPages.PATH}/${each.id()}">${page.formats().moment(receipt.at())}</a></td>
                            <td>${page.t(receipt.by())}</td>
                            <td class="typed">${page.t(receipt.source())}</td>
              <td>@template.reference.state(page = page, state = each.state())</td>
                            <td class="num">${page.formats().number(receipt.added())}</td>
                            <td class="num">${page.formats().number(receipt.overwritten())}</td>
                        </tr>
                    @endfor
                </tbody>
            `)
            @template.ui.pager(page = page, pager = view.pager())
        `)
    @endif
`)
