@import java.util.List
@import org.kvant.web.Urls
@import org.kvant.web.upload.UploadApi
@import org.kvant.web.upload.UploadPages
@import org.kvant.web.upload.UploadRow
@param org.kvant.web.Page page
@param UploadPages.View view
!{var admin = page.actor().isAdmin();}
@template.layout(page = page, title = page.t("upload.title"), assets = List.of("uploads.css", "uploads.js"), content = @`
    @template.ui.header(title = page.t("upload.title"), subtitle = page.t(admin ? "upload.about-admin" : "upload.about"), actions = @`@template.ui.exports(page = page)`)
    @template.upload.drop(page = page, action = "/uploads", content = @`
        @if(admin)
            <div class="filters">
                <label>${page.t("upload.for-firm")}
                    <select class="form-select" name="firm">
                        <option value="${UploadApi.MANY_FIRMS}">${page.t("upload.many-firms")}</option>
                        @for(var firm : view.firms())
                            <option value="${firm.id()}" selected="${firm.id().equals(view.firm())}">${firm.name()}</option>
                        @endfor
                    </select>
                </label>
                <label class="form-check"><input class="form-check-input" type="checkbox" name="complete" value="true"> ${page.t("trust.complete-box")}</label>
            </div>
        @endif
    `)
    @template.upload.examples(page = page, names = List.of("orders", "trades"))
  @if(!view.samples().isEmpty())
        <p class="notice notice-info mb-0">${page.t("upload.samples")}
            @for(var name : view.samples())
                <a class="ms-2" href="/samples/${Urls.encode(name)}" data-sample="${name}">${name}</a>
            @endfor
            <button class="btn btn-primary btn-sm ms-2" type="button" data-send-samples>${page.t("upload.send-samples")}</button>
        </p>
    @endif
    @template.ui.search(page = page)
  <div class="panel" id="uploads" hx-get="${page.url()}" hx-select="#uploads" hx-swap="outerHTML"
         hx-trigger="uploaded from:body${view.rows().stream().anyMatch(UploadRow::changing) ? ", load delay:700ms" : ""}">
        @if(view.rows().isEmpty() && !page.search().typed().isEmpty())
      @template.ui.empty(icon = "search", title = page.t("portal.no-match"))
    @elseif(view.rows().isEmpty())
            @template.ui.empty(icon = "file-earmark-arrow-up", title = page.t("upload.none"), hint = page.t("upload.none-hint"))
        @else
            @template.ui.table(label = page.t("upload.title"), content = @`
                <thead>
                <tr>
                    <th>${page.t("upload.file")}</th>
                    @if(admin)<th>${page.t("upload.firm")}</th>@endif
                    <th>${page.t("upload.status")}</th>
                    <th>${page.t("upload.dates")}</th>
                    <th class="num">${page.t("upload.size")}</th>
                    <th>${page.t("upload.sent-at")}</th>
                    <th>${page.t("upload.sent-by")}</th>
                </tr>
                </thead>
                <tbody>
                @for(var row : view.rows())
                    <tr>
                        <td class="file-name">
                            <a href="${row.url()}">${row.upload().name()}</a>
                            @if(row.upload().fromExchange())<span class="tag">${page.t(row.upload().complete() ? "trust.from-exchange-complete" : "upload.from-exchange")}</span>@endif
                            @if(row.upload().error() != null)<div class="bad small">${page.t(row.upload().error())}</div>@endif
                        </td>
                        @if(admin)<td>${page.t(view.firmName(row))}</td>@endif
                        <td class="text-nowrap">@template.upload.status(page = page, row = row)</td>
                        <td class="text-nowrap">${row.dates() == null ? "—" : page.t(row.dates())}</td>
                        <td class="num">${page.t(row.size())}</td>
                        <td class="text-nowrap">${page.formats().moment(row.upload().uploadedAt())}</td>
                        <td>${page.t(row.upload().uploadedBy())}</td>
                    </tr>
                @endfor
                </tbody>
            `)
            @template.ui.pager(page = page, pager = view.pager())
        @endif
    </div>
    @if(!view.mappings().isEmpty())
        @template.ui.panel(title = page.t("upload.mappings"), content = @`
            <p class="muted">${page.t("upload.mappings-about")}</p>
            @for(var saved : view.mappings())
                <div class="actions mb-2">
                    <span class="file-name">${saved.name()}</span>
                    <span class="muted me-auto">${page.t(saved.mapping().layout().title())}, ${page.formats().moment(saved.savedAt())}</span>
                    <a class="btn btn-quiet btn-sm" href="/mappings/${saved.id()}">JSON</a>
                    @template.ui.button(page = page, action = "/mappings/" + saved.id() + "/delete", label = page.t("upload.delete"), confirm = page.t("upload.delete-mapping"))
                </div>
            @endfor
        `)
    @endif
`)
