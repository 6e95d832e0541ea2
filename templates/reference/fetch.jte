@import org.kvant.service.iss.FetchState
@import org.kvant.web.Page
@import org.kvant.web.reference.ReferenceUploadPages
@param Page page
@param FetchState.Shown fetch
!{var status = fetch.status(); var failure = status.lastFailure(); var formats = page.formats();}
<div id="fetch">
    @if(fetch.busy())
        <div hidden hx-get="${page.url()}" hx-trigger="load delay:2s" hx-target="#fetch" hx-select="#fetch" hx-swap="outerHTML"></div>
    @endif
    @template.ui.panel(title = page.t("fetch.title"), actions = @`
        @if(fetch.busy())
            <span class="tag tag-info" role="status">${page.t("fetch.under-way")}</span>
        @else
            @template.ui.button(page = page, action = ReferenceUploadPages.FETCH, label = page.t("fetch.now"))
        @endif
    `, content = @`
        @if(status.failures() > 0)
            <p class="notice notice-bad">${page.t("fetch.failing", status.failures())}</p>
        @endif
        <dl class="facts">
            <dt>${page.t("fetch.address")}</dt><dd class="typed">${fetch.address()}</dd>
            <dt>${page.t("fetch.last-success")}</dt><dd>${status.succeededAt() == null ? page.t("fetch.none") : formats.moment(status.succeededAt())}</dd>
            <dt>${page.t("fetch.history-through")}</dt><dd>${fetch.historyThrough() == null ? page.t("fetch.none") : formats.date(fetch.historyThrough())}</dd>
            @if(status.succeededAt() != null)
                <dt>${page.t("reference.calendar")}</dt><dd>${page.t(status.calendarServed() ? "fetch.calendar-served" : "fetch.calendar-not-served")}</dd>
            @endif
            @if(failure != null)
                <dt>${page.t("fetch.last-failure")}</dt><dd class="typed">${formats.moment(failure.at())}<br>${page.t(failure.cause())}</dd>
            @endif
        </dl>
    `)
</div>
