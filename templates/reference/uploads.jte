@import org.kvant.web.Page
@import org.kvant.web.reference.ReferenceUploadPages
@param Page page
@param ReferenceUploadPages.ListView view
!{var form = page.form(ReferenceUploadPages.PATH); var id = form.id("files");}
@template.reference.layout(page = page, path = ReferenceUploadPages.PATH, title = page.t("reference.upload"), exports = false, content = @`
    <div class="panel panel-body">
        @template.ui.form(form = form, multipart = true, submit = page.t("reference.upload-files"), content = @`
            @template.ui.field(id = id, label = page.t("reference.files"), hint = page.t("reference.files-hint"), error = form.takeError("files"), control = @`
                <input class="form-control drop" id="${id}" type="file" name="files" multiple required aria-describedby="${id}-note">
            `)
            @template.ui.input(form = form, name = "date", type = "date", required = false, label = page.t("reference.iss-date"), hint = page.t("reference.iss-date-hint"))
        `)
    </div>
    @if(!view.receipts().isEmpty())
        @template.ui.panel(title = page.t("reference.uploads"), flush = true, actions = @`@template.ui.exports(page = page)`, content = @`
            @template.ui.table(label = page.t("reference.uploads"), content = @`
                <thead><tr><th>${page.t("reference.when")}</th><th>${page.t("reference.who")}</th><th class="prose">${page.t("reference.files")}</th><th class="num">${page.t("reference.added")}</th><th class="num">${page.t("reference.changed")}</th></tr></thead>
                <tbody>
                    @for(var each : view.receipts())
                        !{var receipt = each.receipt();}
                        <tr>
                            <td class="text-nowrap"><a href="${ReferenceUploadPages.PATH}/${each.id()}">${page.formats().moment(receipt.at())}</a></td>
                            <td>${page.t(receipt.by())}</td>
                            <td class="typed">${String.join(", ", receipt.files())}</td>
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
