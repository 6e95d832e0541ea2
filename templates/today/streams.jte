@import org.kvant.service.today.Wording
@import org.kvant.web.Urls
@param org.kvant.web.Page page
@param org.kvant.web.today.TodayPages.View view
@template.ui.panel(title = page.t("today.streams"), content = @`
    <ul class="list-unstyled stack">
        @for(var stream : view.board().streams())
            !{var row = stream.row();}
            <li>
                <div class="actions">
                    <span class="code typed">${row.name()}</span>
                    @if(stream.isOpen())
                        <span class="tag ${stream.silent() ? "tag-warn" : "tag-good"}">${page.t("today.heard", Wording.time(stream.heardNanos()))}</span>
                        <span class="muted">${page.t("today.bytes", stream.bytes())}</span>
                        @if(!page.actor().isAdmin())
                            <span id="finish-${row.id()}" hx-preserve>@template.ui.button(page = page, action = Urls.with("/today/finish", "name", row.name()), label = page.t("today.finish"), confirm = page.t("today.finish-confirm"))</span>
                        @endif
                    @elseif(row.upload() != null)
                        <a id="upload-${row.id()}" hx-preserve href="/uploads/${row.upload()}">${page.t("today.became", row.upload().toString())}</a>
                    @endif
                </div>
                @if(row.error() != null)
                    <div class="bad typed">${page.t(row.error())}</div>
                @elseif(stream.unread() != null)
                    <div class="warn typed">${page.t(stream.unread())}</div>
                @endif
            </li>
        @endfor
    </ul>
    <div id="how" hx-preserve>
        <p class="muted mb-1">${page.t("today.how")} <a href="/tokens">${page.t("tokens.title")}</a> · <a href="/account/notifications">${page.t("notice.title")}</a></p>
        <code class="code typed">KVANT_URL=${view.origin()} KVANT_TOKEN=… java -jar kvant.jar follow orders.log</code>
    </div>
`)
