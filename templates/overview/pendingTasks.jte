@import org.kvant.service.overview.PendingTasks
@import org.kvant.web.Page
@import org.kvant.web.enrolment.AnswerPages
@import org.kvant.web.job.JobPages
@import org.kvant.web.reference.GapPages
@import org.kvant.web.reference.ReferenceUploadPages
@param Page page
@param PendingTasks.Waiting waiting
<nav class="chores" aria-label="${page.t("overview.needs-you")}">
    @if(waiting.stoppedJobs() > 0)
        <a class="notice notice-bad" href="${JobPages.PATH}">${page.t("overview.stopped-jobs", waiting.stoppedJobs())} ›</a>
    @endif
    @if(waiting.failedFetch() != null)
        <a class="notice notice-bad" href="${ReferenceUploadPages.PATH}">${page.t("fetch.failed")} ›</a>
    @endif
    @if(waiting.approvals() > 0)
    <a class="notice notice-warn" href="${org.kvant.service.approval.Approvals.PATH}">${page.t("overview.approvals", waiting.approvals())} ›</a>
  @endif
  @for(var lacking : waiting.missing().entrySet())
    <a class="notice notice-warn" href="${GapPages.between(GapPages.PATH, lacking.getValue())}">${page.formats().month(lacking.getKey())}: ${page.t("overview.gaps", lacking.getValue().gaps().size())} ›</a>
  @endfor
  @for(var month : waiting.unpaid().stream().map(each -> each.summary().month()).distinct().toList())
    <a class="notice notice-warn" href="/admin/months/${month.toString()}">${page.formats().month(month)}: ${page.t("overview.unpaid", waiting.unpaid().stream().filter(each -> each.summary().month().equals(month)).count())} ›</a>
  @endfor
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
