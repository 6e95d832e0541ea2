@import org.kvant.web.Page
@import org.kvant.web.enrolment.AnswerPages
@import org.kvant.web.enrolment.EnrolmentPages
@param Page page
@param boolean applications
@param long waiting
<nav class="tabs" aria-label="${page.t("enrolment.title")}">
    @template.ui.tab(href = EnrolmentPages.PATH, label = page.t("enrolment.participants"), current = !applications)
    @template.ui.tab(href = AnswerPages.PATH, label = page.t("enrolment.applications"), current = applications, count = waiting)
</nav>
