@import org.kvant.service.notice.Inbox
@import org.kvant.store.notice.Topic
@param org.kvant.web.Page page
@param org.kvant.web.notice.NoticePages.View view
!{var form = page.form(Inbox.PATH); var chosen = view.choices();}
@template.layout(page = page, title = page.t("notice.title"), content = @`
    @template.ui.header(title = page.t("notice.title"), actions = @`@template.ui.button(page = page, action = Inbox.PATH + "/test", label = page.t("notice.send-test"))`)
    @for(var letter : view.undelivered())
        <div class="notice ${letter.nextTry() == null ? "notice-bad" : "notice-warn"} typed">${page.t(letter.nextTry() == null ? "notice.given-up" : "notice.retrying", letter.address(), page.formats().moment(letter.madeAt()), String.valueOf(letter.error()))}</div>
    @endfor
    <div class="with-aside">
        <div class="panel">
            @if(view.notices().isEmpty())
                @template.ui.empty(icon = "bell", title = page.t("notice.none"))
            @else
                <ul class="list-unstyled stack panel-body mb-0" id="notices">
                    @for(var notice : view.notices())
                        <li>
                            <div class="actions">
                                <span class="tag ${notice.cleared() ? "tag-good" : "tag-warn"} text-wrap">${page.t(notice.heading())}</span>
                                <span class="muted">${page.formats().moment(notice.at())}</span>
                                @if(!notice.seen())<span class="tag tag-info">${page.t("notice.new")}</span>@endif
                            </div>
                            <a class="typed text-reset text-decoration-none" href="${notice.path()}">${page.t(notice.text())}</a>
                        </li>
                    @endfor
                </ul>
                @template.ui.pager(page = page, pager = view.pager())
            @endif
        </div>
        @template.ui.panel(title = page.t("notice.choices"), content = @`
            @template.ui.form(form = form, submit = page.t("notice.save"), content = @`
                <div>
                    @for(Topic topic : Topic.offeredTo(page.actor().isAdmin()))
                        @template.ui.checkbox(form = form, name = "topic", value = topic.code(), label = page.t(topic.label()), checked = !chosen.muted().contains(topic))
                    @endfor
                </div>
                @if(!page.actor().isAdmin())
                    @template.ui.input(form = form, name = "minutes", label = page.t("notice.minutes"), value = chosen.minutes(), inputmode = "numeric")
                @endif
                @if(page.canMail())
                    @template.ui.input(form = form, name = "email", type = "email", label = page.t("notice.email"), value = chosen.email(), required = false, autocomplete = "email")
                @else
                    <p class="muted mb-0">${page.t("notice.no-mail")}</p>
                @endif
                @template.ui.input(form = form, name = "webhook", type = "url", label = page.t("notice.webhook"), hint = page.t("notice.webhook-hint"), value = chosen.webhook(), required = false)
                @if(chosen.webhook() != null)
                    @template.ui.checkbox(form = form, name = "new-secret", label = page.t("notice.new-secret"))
                @endif
                <p class="muted mb-0">${page.t("notice.language-hint")}</p>
            `)
        `)
    </div>
`)
