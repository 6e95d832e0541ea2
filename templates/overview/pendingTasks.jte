@import org.kvant.service.overview.PendingTasks
@import org.kvant.web.Page
@import org.kvant.web.enrolment.AnswerPages
@import org.kvant.web.job.JobPages
@import org.kvant.web.reference.GapPages
@param Page page
@param PendingTasks.Waiting waiting
<nav class="chores" aria-label="${page.t("overview.needs-you")}">
    @if(waiting.stoppedJobs() > 0)
        <a class="notice notice-bad" href="${JobPages.PATH}">${page.t("overview.stopped-jobs", waiting.stoppedJobs())} ›</a>
    @endif
    @if(waiting.gaps() > 0)
        <a class="notice notice-warn" href="${GapPages.PATH}">${page.t("overview.gaps", waiting.gaps())} ›</a>
    @endif
    @if(waiting.applications() > 0)
        <a class="notice notice-warn" href="${AnswerPages.PATH}">${page.t("overview.applications", waiting.applications())} ›</a>
    @endif
    @if(waiting.disputes() > 0)
        <a class="notice notice-warn" href="/disputes">${page.t("overview.disputes", waiting.disputes())} ›</a>
    @endif
    @for(var ended : waiting.toClose())
        <a class="notice ${ended.ready() ? "notice-good" : "notice-warn"}" href="/admin/months/${ended.month().toString()}">${page.t(ended.ready() ? "overview.ready-to-close" : "overview.not-ready", page.formats().month(ended.month()))} ›</a>
    @endfor
    @if(waiting.activeJobs() > 0)
        <a class="notice notice-info" href="${JobPages.PATH}">${page.t("overview.active-jobs", waiting.activeJobs())} ›</a>
    @endif
</nav>
