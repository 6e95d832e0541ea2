@import org.kvant.store.job.Job
@import org.kvant.web.Page
@import org.kvant.web.job.JobPages
@param Page page
@param JobPages.View view
@template.ui.adminLayout(page = page, title = page.t("overview.jobs"), content = @`
    @template.ui.header(title = page.t("overview.jobs"), subtitle = page.t("overview.jobs-about"), actions = @`@template.ui.exports(page = page)`)
    @template.overview.tabs(page = page, path = JobPages.PATH)
    <div id="jobs" class="panel">
        @if(view.active())
            <div hidden hx-get="${page.url()}" hx-trigger="every 3s" hx-target="#jobs" hx-select="#jobs" hx-swap="outerHTML"></div>
        @endif
        @if(view.lines().isEmpty())
            @template.ui.empty(icon = "check2-circle", title = page.t("overview.no-jobs"))
        @else
            @template.ui.table(label = page.t("overview.jobs"), content = @`
                <thead>
                    <tr>
                        <th class="num narrow">${page.t("overview.job-number")}</th><th>${page.t("overview.job")}</th><th>${page.t("enrolment.firm")}</th><th>${page.t("enrolment.status")}</th>
                        <th class="num">${page.t("overview.attempts")}</th><th class="prose">${page.t("overview.last-error")}</th><td></td>
                    </tr>
                </thead>
                <tbody>
                    @for(var line : view.lines())
                        !{var job = line.job();}
                        <tr>
                            <td class="num">${job.id()}</td>
                            <td class="text-nowrap">@if(job.upload() == null)${page.t(line.what())}@else<a href="/uploads/${job.upload()}">${page.t(line.what())}</a>@endif</td>
                            <td class="name">${page.t(line.firm())}</td>
                            <td><span class="tag ${switch (job.state()) { case STOPPED -> "tag-bad"; case RUNNING -> "tag-info"; case WAITING -> ""; }}">${page.t(line.state())}</span></td>
                            <td class="num">${job.starts()}</td>
                            <td class="typed">${job.error() == null ? "" : page.t(job.error())}</td>
                            <td class="num">
                                @if(job.state() == Job.State.STOPPED)
                                    @template.ui.button(page = page, action = JobPages.PATH + "/" + job.id() + "/retry", label = page.t("overview.retry"), kind = "btn-primary btn-sm")
                                    @template.ui.button(page = page, action = JobPages.PATH + "/" + job.id() + "/dismiss", label = page.t("overview.dismiss"), confirm = page.t("overview.dismiss-confirm"))
                                @endif
                            </td>
                        </tr>
                    @endfor
                </tbody>
            `)
            @template.ui.pager(page = page, pager = view.pager())
        @endif
    </div>
`)
