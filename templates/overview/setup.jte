@import java.util.List
@import org.kvant.service.overview.Readiness
@import org.kvant.web.Choice
@import org.kvant.web.Page
@import org.kvant.web.enrolment.EnrolmentPages
@import org.kvant.web.reference.ReferenceUploadPages
@param Page page
@param Readiness.Setup setup
!{var done = List.of(setup.contracts(), setup.firms(), setup.participants(), setup.billing()); var steps = List.of(new Choice(ReferenceUploadPages.PATH, page.t("overview.step-reference")), new Choice("/admin/firms", page.t("overview.step-firms")), new Choice(EnrolmentPages.PATH + "/new", page.t("overview.step-enrol")), new Choice(org.kvant.web.monthend.BillingPages.PATH, page.t("overview.step-billing")));}
@template.ui.panel(title = page.t("overview.first-steps"), flush = true, content = @`
    <ol class="lines">
        @for(int step = 0; step < steps.size(); step++)
            <li>${step + 1}. <a href="${steps.get(step).value()}">${steps.get(step).label()}</a> @if(done.get(step))<span class="tag tag-good">${page.t("overview.done")}</span>@endif</li>
        @endfor
    </ol>
`)
