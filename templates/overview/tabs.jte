@import java.time.YearMonth
@import org.kvant.web.Page
@import org.kvant.web.Urls
@import org.kvant.web.overview.DifferencePages
@import org.kvant.web.job.JobPages
@import org.kvant.web.overview.OverviewPages
@import org.kvant.web.overview.RankingPages
@param Page page
@param String path
@param YearMonth month = null
<nav class="tabs" aria-label="${page.t("overview.title")}">
    @template.ui.tab(href = Urls.with(OverviewPages.PATH, "month", month), label = page.t("overview.firms-and-cost"), current = path.equals(OverviewPages.PATH))
    @template.ui.tab(href = Urls.with(RankingPages.PATH, "month", month), label = page.t("overview.rankings"), current = path.equals(RankingPages.PATH))
    @template.ui.tab(href = Urls.with(DifferencePages.PATH, "month", month), label = page.t("overview.differences"), current = path.equals(DifferencePages.PATH))
    @template.ui.tab(href = JobPages.PATH, label = page.t("overview.jobs"), current = path.equals(JobPages.PATH))
</nav>
