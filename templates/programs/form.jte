@import org.kvant.program.edit.FormTable
@param org.kvant.web.Page page
@param org.kvant.web.programs.DraftPages.FormView view
!{var header = view.header(); var form = page.form(header.url(header.path())); var adding = page.form(header.url("/instruments/add")); var instruments = view.kind() == FormTable.Kind.INSTRUMENTS;}
@template.programs.draft(page = page, header = header, faultPath = view.faultPath(), content = @`
    @if(view.unusable() != null)
        <div class="panel">
            @template.ui.empty(icon = "code-slash", title = page.t("drafts.no-form"), hint = page.t(view.unusable()), content = @`
                <a class="btn btn-quiet" href="${header.url("/yaml")}">${page.t("drafts.to-line")}</a>
            `)
        </div>
    @else
        <div class="${instruments ? "with-aside" : "stack"}">
            <div class="stack" data-guard>
                @template.ui.form(form = form, content = @`
                    <input type="hidden" name="revision" value="${header.draft().revision()}">
                    <div class="actions save-bar">
                        <button id="save" class="btn btn-primary">${page.t("portal.save")}</button>
                        @if(view.kind() != FormTable.Kind.RULES)@template.programs.rowFilter(page = page)@endif
                        <span class="muted d-none d-md-inline">${page.t(view.kind() == FormTable.Kind.RULES ? "drafts.rules-hint" : "drafts.rows-hint")}</span>
                    </div>
                    !{var faulty = view.grids().stream().flatMap(grid -> grid.faulty().stream()).toList();}
          @for(var grid : view.grids())
                        @template.programs.grid(page = page, grid = grid, typed = view.typed(), faulty = faulty)
                    @endfor
                `)
            </div>
            @if(view.kind() == FormTable.Kind.RULES)
        @template.programs.addRules(page = page, view = view)
      @endif
      @if(instruments)
        @template.ui.panel(title = page.t("drafts.add-instrument"), content = @`
                    @template.ui.form(form = adding, submit = page.t("drafts.add"), content = @`
                        <input type="hidden" name="revision" value="${header.draft().revision()}">
                        @template.ui.input(form = adding, name = "code", label = page.t("drafts.code"))
                        @template.ui.input(form = adding, name = "ru", label = page.t("drafts.name-ru"))
                        @template.ui.input(form = adding, name = "en", label = page.t("drafts.name-en"))
                        @template.ui.input(form = adding, name = "asset", label = page.t("drafts.asset"), hint = page.t("drafts.asset-hint"), required = false)
                        @template.ui.select(form = adding, name = "like", label = page.t("drafts.like"), hint = page.t("drafts.like-hint"), choices = view.instruments())
                    `)
                `)
            @endif
        </div>
    @endif
`)
