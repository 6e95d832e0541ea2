@param org.kvant.web.Page page
@param org.kvant.web.programs.ImpactPages.Chooser chooser
@param String action
@param String hint
@template.ui.panel(title = page.t(page.actor().isAdmin() ? "impact.title" : "impact.own-title"), flush = true, actions = @`
    @if(!chooser.months().isEmpty())
        <form method="get" action="${action}">
            <select class="form-select" name="month" aria-label="${page.t("impact.month")}" data-autosubmit>
                @template.ui.options(choices = chooser.months(), chosen = chooser.month())
            </select>
        </form>
    @endif
`, content = @`
    @if(chooser.months().isEmpty())
        @template.ui.empty(icon = "clock-history", title = page.t("impact.no-months"), hint = page.t("impact.no-months-hint"))
    @else
        <p class="panel-body muted mb-0">${hint}</p>
        @template.programs.replaying(page = page, url = chooser.url(), trigger = "load")
    @endif
`)
