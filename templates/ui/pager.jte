@import org.kvant.web.Pager
@param org.kvant.web.Page page
@param Pager pager
@if(pager.last() > 1)
    <nav class="pager" aria-label="${page.t("portal.pages")}">
        <span class="muted">${page.t("portal.rows-of", pager.offset() + 1, Math.min(pager.offset() + pager.size(), pager.total()), pager.total())}</span>
        @if(pager.number() > 1)
            <a class="btn btn-quiet btn-sm" rel="prev" href="${page.urlWith(Pager.PARAMETER, pager.number() - 1)}">${page.t("portal.previous")}</a>
        @endif
        @if(pager.number() < pager.last())
            <a class="btn btn-quiet btn-sm" rel="next" href="${page.urlWith(Pager.PARAMETER, pager.number() + 1)}">${page.t("portal.next")}</a>
        @endif
    </nav>
@endif
