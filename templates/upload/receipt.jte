@import java.time.YearMonth
@import java.util.List
@import org.kvant.receipt.RowUse
@import org.kvant.store.upload.Upload
@import org.kvant.web.Urls
@import org.kvant.web.upload.UploadApi
@param org.kvant.web.Page page
@param org.kvant.web.upload.ReceiptPages.View view
!{var row = view.row(); var upload = row.upload(); var receipt = view.receipt();}
@template.layout(page = page, title = upload.name(), assets = List.of("uploads.css", "uploads.js"), content = @`
    <div class="stack" id="receipt" hx-get="${row.changing() ? row.url() : null}" hx-trigger="${row.changing() ? "load delay:500ms" : null}"
         hx-select="#receipt" hx-swap="outerHTML">
        @template.ui.header(title = upload.name(), backHref = "/uploads", backLabel = page.t("upload.title"), actions = @`
            @if(receipt != null && !receipt.dates().isEmpty() && upload.firm() != null)
                <a class="btn btn-primary btn-sm" href="/compliance?month=${YearMonth.from(receipt.dates().get(receipt.dates().size() - 1)).toString()}${page.actor().isAdmin() ? "&firm=" + Urls.encode(upload.firm()) : ""}">${page.t("upload.see-results")}</a>
            @endif
            @if(view.own())
                <a class="btn btn-quiet btn-sm" href="${row.url()}/file">${page.t("upload.download")}</a>
                @if(upload.status() == Upload.Status.ACCEPTED && !row.changing())
                    @template.ui.button(page = page, action = row.url() + "/withdraw", label = page.t("upload.withdraw"), confirm = page.t("upload.withdraw-sure"))
                    @if(upload.fromExchange() && !upload.complete())
                        @template.ui.button(page = page, action = "/admin" + row.url() + "/complete", label = page.t("trust.declare-complete"), confirm = page.t("trust.complete-sure"))
                    @endif
                @elseif(!row.changing())
                    @template.ui.button(page = page, action = row.url() + "/again", label = page.t("upload.again"))
                @endif
            @endif
        `)
        @for(var unused : receipt == null ? List.<org.kvant.text.Message>of() : receipt.unused())
            <div class="notice notice-warn typed" role="status">${page.t(unused)}</div>
        @endfor
        @if(upload.error() != null)
            <div class="notice notice-bad" id="cause">
                <p class="typed mb-1"><strong>${page.t(upload.error())}</strong></p>
                <p class="mb-0">${page.t("upload.nothing-taken")}</p>
            </div>
            @if(view.mappable())
                <div><a class="btn btn-primary" id="map-columns" href="${row.url()}/mapping">${page.t("upload.map-columns")}</a></div>
            @endif
        @endif
        <div class="${receipt == null ? "stack" : "with-aside"}">
            <div class="stack">
                <div class="panel panel-body">
                    <dl class="facts">
                        <dt>${page.t("upload.status")}</dt>
                        <dd>@template.upload.status(page = page, row = row)</dd>
                        @if(receipt != null)
                            <dt>${page.t("upload.dates")}</dt>
                            <dd>${row.dates() == null ? page.t("upload.no-rows") : page.t(row.dates())}</dd>
                            <dt>${page.t("upload.accounts")}</dt>
                            <dd class="code">${receipt.accounts().isEmpty() ? "—" : String.join(", ", receipt.accounts())}</dd>
                            <dt>${page.t("upload.read-as")}</dt>
                            <dd>${String.join("; ", receipt.files().stream().map(file -> page.t(file.format())).distinct().toList())}@if(receipt.files().size() > 1) (${page.t("upload.files", receipt.files().size())})@endif</dd>
                        @endif
                        <dt>${page.t("upload.sent-at")}</dt>
                        <dd>${page.formats().moment(upload.uploadedAt())}, ${page.t(upload.uploadedBy())}@if(upload.fromExchange()) <span class="tag">${page.t(upload.complete() ? "trust.from-exchange-complete" : "upload.from-exchange")}</span>@endif</dd>
                        @if(upload.replaces() != null)
                            <dt>${page.t("upload.replaces")}</dt>
                            <dd><a href="/uploads/${upload.replaces()}">${page.t("upload.numbered", upload.replaces().toString())}</a></dd>
                        @endif
                        <dt>${page.t("upload.size")}</dt>
                        <dd>${page.t(row.size())}</dd>
                        <dt>${page.t("upload.hash")}</dt>
                        <dd class="code typed">${upload.sha256()}</dd>
                    </dl>
                </div>
                @if(receipt != null)
                    @template.ui.panel(title = page.t("upload.rows"), flush = true, actions = @`@template.ui.exports(page = page)`, content = @`
                        @template.ui.table(label = page.t("upload.rows"), content = @`
                            <thead>
                            <tr>
                                <th>${page.t("upload.what")}</th>
                                <th class="num">${page.t("upload.count")}</th>
                                <th>${page.t("upload.examples")}</th>
                            </tr>
                            </thead>
                            <tbody>
                            @for(var share : receipt.rows())
                                <tr data-use="${share.use().name()}" class="${share.use() == RowUse.USED ? "fw-semibold" : null}">
                                    <td class="prose">${page.t(share.use().label())}</td>
                                    <td class="num">${page.formats().number(share.rows())}</td>
                                    <td class="code">${String.join(", ", share.examples())}</td>
                                </tr>
                            @endfor
                            @for(var notice : receipt.notices())
                                <tr>
                                    <td class="prose">
                                        <span class="tag ${notice.rowsIgnored() ? "" : "tag-warn"}">${page.t(notice.rowsIgnored() ? "upload.dropped" : "upload.warning")}</span>
                                        ${page.t(notice.what())}
                                    </td>
                                    <td class="num">${notice.count() == 0 ? "" : page.formats().number(notice.count())}</td>
                                    <td class="small">
                                        @for(var place : notice.examples())
                                            <div class="text-nowrap">${place.line() == 0 ? place.file() : (place.file().equals(upload.name()) ? "" : place.file() + ", ") + page.t("upload.line", Long.toString(place.line()))}</div>
                                        @endfor
                                    </td>
                                </tr>
                            @endfor
                            </tbody>
                        `)
                    `)
                @endif
            </div>
            @if(receipt != null && view.own() && !row.changing() && upload.fromExchange() == page.actor().isAdmin())
                @template.ui.panel(title = page.t("upload.replace"), content = @`
                    <p class="muted">${page.t("upload.replace-about")}</p>
                    @template.upload.drop(page = page, many = false, action = "/uploads?replaces=" + upload.id() + "&complete=" + upload.complete() + "&firm=" + Urls.encode(upload.firm() == null ? UploadApi.MANY_FIRMS : upload.firm()))
                `)
            @endif
        </div>
    </div>
`)
