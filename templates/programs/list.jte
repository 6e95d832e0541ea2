@import java.util.List
@import org.kvant.web.programs.ProgramUrls
@param org.kvant.web.Page page
@param org.kvant.web.programs.ProgramPages.View view
!{var admin = page.actor().isAdmin(); var form = page.form("/admin/drafts");}
@template.layout(page = page, title = page.t("programs.title"), assets = List.of("programs.css"), content = @`
    @template.ui.header(title = page.t("programs.title"), actions = @`
        <a class="btn btn-quiet btn-sm" href="/obligations">${page.t("duties.for-a-date")}</a>
    @if(admin)<a class="btn btn-quiet btn-sm" href="${org.kvant.web.programs.OpenInterestPages.PATH}">${page.t("interest.title")}</a>@endif
        @template.ui.exports(page = page)
    `)
    <div class="${admin ? "with-aside" : "stack"}">
        <div class="stack">
            <div class="panel">
                @template.ui.table(label = page.t("programs.title"), content = @`
                    <thead>
                    <tr>
                        <th>${page.t("terms.program")}</th>
                        <th class="num d-none d-md-table-cell">${page.t("programs.instruments")}</th>
                        <th>${page.t("programs.version")}</th>
                        <th class="${admin ? "num" : ""}">${page.t(admin ? "programs.participants" : "programs.own-participants")}</th>
                        @if(admin)<th><span class="visually-hidden">${page.t("drafts.start")}</span></th>@endif
                    </tr>
                    </thead>
                    <tbody>
                    @for(var entry : view.programs())
                        !{var current = entry.current(); var latest = entry.coming().isEmpty() ? current : entry.coming().get(0);}
                        <tr>
                            <td><a href="${ProgramUrls.program(current.program())}">${page.t(entry.program().name())}</a><div class="code muted d-none d-md-block">${current.program()}</div></td>
                            <td class="num d-none d-md-table-cell">${entry.program().instruments().size()}</td>
                            <td>
                                @template.programs.versionLink(page = page, version = current)
                                @for(var coming : entry.coming())
                                    @template.programs.versionLink(page = page, version = coming)
                                @endfor
                            </td>
                            @if(admin)
                                <td class="num">${entry.participants().size()}</td>
                                <td class="num">@template.ui.button(page = page, action = "/admin" + ProgramUrls.version(latest) + "/draft", label = page.t("drafts.start"))</td>
                            @else
                                <td>
                                    @for(var participant : entry.participants())<span class="tag">${participant.id()}</span> @endfor
                                    @if(entry.participants().isEmpty())<span class="muted">${page.t("programs.not-enrolled")}</span>@endif
                                </td>
                            @endif
                        </tr>
                    @endfor
                    </tbody>
                `)
            </div>
            @if(!view.drafts().isEmpty())
                @template.ui.panel(title = page.t("drafts.title"), flush = true, actions = @`@template.ui.exports(page = page, table = "drafts")`, content = @`
                    @template.ui.table(label = page.t("drafts.title"), content = @`
                        <thead>
                        <tr><th>${page.t("drafts.draft")}</th><th>${page.t("programs.tab-changes")}</th><th>${page.t("drafts.last-saved")}</th><th>${page.t("drafts.saved-by")}</th></tr>
                        </thead>
                        <tbody>
                        @for(var opened : view.drafts())
                            <tr>
                                <td><a href="${ProgramUrls.draft(opened.draft().id())}">${page.t("drafts.named", opened.name(), Long.toString(opened.draft().id()))}</a></td>
                                <td>@template.programs.draftState(page = page, opened = opened)</td>
                                <td class="text-nowrap">${page.formats().moment(opened.draft().savedAt())}</td>
                                <td>${page.t(opened.draft().savedBy())}</td>
                            </tr>
                        @endfor
                        </tbody>
                    `)
                `)
            @endif
        </div>
        @if(admin)
            @template.ui.panel(title = page.t("drafts.new-program"), content = @`
                @template.ui.form(form = form, submit = page.t("drafts.start-new"), content = @`
                    @template.ui.input(form = form, name = "ru", label = page.t("drafts.name-ru"))
                    @template.ui.input(form = form, name = "en", label = page.t("drafts.name-en"))
                    @template.ui.input(form = form, name = "id", label = page.t("drafts.id"), hint = page.t("drafts.id-hint"))
                    @template.ui.select(form = form, name = "source", label = page.t("drafts.source"), choices = view.sources())
                `)
            `)
        @endif
    </div>
`)
