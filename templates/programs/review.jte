@param org.kvant.web.Page page
@param org.kvant.web.programs.ReviewPages.View view
!{var header = view.header(); var opened = header.opened(); var program = opened.parsed().program().orElse(null); var form = page.form(header.url("/publish")); var warnings = view.warnings();}
@template.programs.draft(page = page, header = header, content = @`
    @if(program == null)
        <div class="panel">@template.ui.empty(icon = "exclamation-triangle", title = page.t("drafts.mend-first"))</div>
    @else
        <div class="with-aside">
            <div class="stack">
                @template.programs.trial(page = page, program = program)
        @if(opened.base() == null)
                    @template.programs.tables(page = page, program = program)
                    @template.programs.rules(page = page, program = program)
                @else
                    !{var changes = opened.changes();}
                    @template.ui.panel(title = page.t("programs.changes-from", header.draft().base()), actions = @`@if(!changes.isEmpty())@template.ui.exports(page = page)@endif`, content = @`
                        @if(changes.isEmpty())
                            <p class="muted">${page.t("programs.no-changes")}</p>
                        @else
                            @template.programs.changes(page = page, changes = changes)
                        @endif
                    `)
                    @if(!warnings.missed().isEmpty())
                        @template.ui.panel(title = page.t("drafts.missed"), content = @`@template.programs.changes(page = page, changes = warnings.missed())`)
                    @endif
                    @template.programs.impactPanel(page = page, chooser = view.impact(), action = header.url("/review"), hint = page.t("impact.of-draft"))
                @endif
            </div>
            <div id="publish">
                @template.ui.panel(title = page.t("drafts.publishing"), content = @`
                    @template.ui.form(form = form, submit = page.t("drafts.publish"), content = @`
                        <input type="hidden" name="revision" value="${header.draft().revision()}">
                        @template.ui.input(form = form, name = "from", type = "date", label = page.t("drafts.from"), value = view.from(), hint = page.t("drafts.from-hint"))
                        @template.ui.textarea(form = form, name = "note", label = page.t("drafts.note"), hint = page.t("drafts.note-hint"))
                        @for(var warning : warnings.all())
                            <div class="notice notice-warn">${page.t(warning)}</div>
                        @endfor
                        @if(!warnings.all().isEmpty())
                            @template.ui.checkbox(form = form, name = "accepted", value = warnings.token(), label = page.t("drafts.accept"))
                        @endif
                    `)
                `)
            </div>
        </div>
    @endif
`)
