@import org.kvant.market.Session
@import org.kvant.service.enrolment.Roster
@import org.kvant.store.enrolment.Enrolment
@import org.kvant.web.Form
@import org.kvant.web.access.FirmPages
@param Form form
@param Roster.Offer offer
@param Enrolment initial
!{var page = form.page(); var of = initial.participant(); var admission = offer.program().admission();}
@template.enrolment.group(form = form, name = "accounts", label = page.t("enrolment.accounts"), hint = page.t(admission.singleAccount() ? "enrolment.one-account" : "enrolment.one-book"), content = @`
    @for(String account : offer.accounts())
        @template.ui.checkbox(form = form, name = "accounts", value = account, label = account, checked = of.accounts().contains(account))
    @endfor
`)
@if(offer.accounts().isEmpty())
    <div class="notice notice-warn">
        ${page.t("enrolment.firm-has-no-account")}
        @if(page.actor().isAdmin())<a href="${FirmPages.url(of.firm())}">${page.t("enrolment.add-accounts")}</a>@endif
    </div>
@endif
@if(admission.wholeProgram())
    <p class="muted mb-0">${page.t("enrolment.whole-program")}</p>
@else
    @template.enrolment.group(form = form, name = "instruments", label = page.t("enrolment.instruments"), hint = page.t("enrolment.none-is-all"), content = @`
        @for(var instrument : offer.instruments())
            <div title="${page.t(instrument.name())}">@template.ui.checkbox(form = form, name = "instruments", value = instrument.code(), label = instrument.code(), checked = of.instruments().contains(instrument.code()))</div>
        @endfor
    `)
    @template.enrolment.group(form = form, name = "quanta", label = page.t("enrolment.quanta"), hint = page.t("enrolment.none-is-all"), content = @`
        @for(var quantum : offer.quanta())
            @template.ui.checkbox(form = form, name = "quanta", value = Integer.toString(quantum.number()), checked = of.quanta().contains(quantum.number()), label = page.t(quantum.session() == Session.WEEKEND ? "enrolment.weekend-quantum" : "enrolment.weekday-quantum", quantum.number()))
        @endfor
    `)
    <div id="forfeits" class="stack" role="status" hx-get="${org.kvant.web.Urls.with("/enrolments/forfeits", "program", offer.program().id())}" hx-trigger="change from:closest form" hx-include="[name=instruments], [name=quanta]" hx-sync="this:replace"></div>
@endif
<div class="field-row">
    @template.ui.input(form = form, name = "from", type = "date", label = page.t("enrolment.from"), value = of.from())
    @template.ui.input(form = form, name = "to", type = "date", label = page.t("enrolment.to"), value = of.to(), required = false, hint = page.t("enrolment.to-hint"))
    @template.ui.input(form = form, name = "agreement", type = "date", label = page.t("enrolment.agreement"), value = of.agreementDate(), required = false, hint = admission.singleParticipantUntil() == null ? page.t("enrolment.optional") : page.t("enrolment.agreement-hint", admission.singleParticipantUntil()))
</div>
@if(admission.minDailyTurnover() != null)
    !{var turnover = initial.grounds().turnover();}
    @template.ui.input(form = form, name = "turnover", inputmode = "decimal", label = page.t("enrolment.turnover"), value = turnover == null ? null : turnover.toPlainString(), required = false, hint = page.t("enrolment.turnover-hint", page.formats().wholeRoubles(admission.minDailyTurnover()), admission.clause()))
    @if(admission.exemptPlaces() > 0 || initial.grounds().exempt())
        @template.ui.checkbox(form = form, name = "exempt", label = page.t("enrolment.exempt-hint", admission.exemptPlaces()), checked = initial.grounds().exempt())
    @endif
@endif
