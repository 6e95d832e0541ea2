@import java.util.List
@import org.kvant.service.enrolment.Roster
@import org.kvant.web.Page
@import org.kvant.web.enrolment.EnrolmentPages
@param Page page
@param List<Roster.Entry> entries
!{var admin = page.actor().isAdmin();}
@template.ui.table(label = page.t("enrolment.participants"), content = @`
    <thead>
        <tr>
            @if(admin)<th>${page.t("enrolment.firm")}</th>@endif
            <th>${page.t("enrolment.program")}</th>
            <th>${page.t("enrolment.participant")}</th>
            @template.enrolment.scopeHead(page = page)
        </tr>
    </thead>
    <tbody>
        @for(var entry : entries)
            !{var of = entry.participant();}
            <tr>
                @if(admin)<td class="name">${entry.firmName()}</td>@endif
                <td class="name">${page.t(entry.programName())}</td>
                <td class="text-nowrap">@if(admin)<a href="${EnrolmentPages.url("edit", of.id())}">${of.id()}</a>@else${of.id()}@endif</td>
                @template.enrolment.scope(page = page, of = of)
                <td>
                    <span class="tag ${switch (entry.stage()) { case ACTIVE -> "tag-good"; case UPCOMING -> "tag-info"; case ENDED -> ""; }}">${page.t(entry.stage().label())}</span>
                    @if(entry.enrolment().grounds().exempt())<span class="tag">${page.t("enrolment.exempt")}</span>@endif
                </td>
            </tr>
        @endfor
    </tbody>
`)
