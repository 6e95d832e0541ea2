@import java.time.DayOfWeek
@import java.time.Month
@import java.time.YearMonth
@import java.time.format.TextStyle
@import java.util.Locale

@import java.util.stream.Stream
@import org.kvant.market.Session
@import org.kvant.service.reference.Corrections
@import org.kvant.service.reference.ReferenceText
@import org.kvant.web.Choice
@import org.kvant.web.Page
@import org.kvant.web.Urls
@import org.kvant.web.reference.CalendarPages
@param Page page
@param CalendarPages.View view
!{var year = view.year(); var sessions = year.calendar().sessions(); var picked = view.picked(); var form = page.form(Urls.with(CalendarPages.PATH, "year", year.year()));}
@template.reference.layout(page = page, path = CalendarPages.PATH, title = page.t("reference.calendar"), content = @`
    @if(year.dates().stream().anyMatch(year.calendar()::isProvisional))
        <div class="notice notice-warn">${page.t("reference.provisional-hint")}</div>
    @endif
    <div class="with-aside form-first">
        @template.ui.panel(title = Integer.toString(year.year()), actions = @`
            <span class="key"><span class="day trading"></span>${page.t(ReferenceText.of(Session.TRADING))}</span>
            <span class="key"><span class="day weekend"></span>${page.t(ReferenceText.of(Session.WEEKEND))}</span>
            <span class="key"><span class="day none"></span>${page.t("reference.session.none")}</span>
            <a class="btn btn-quiet btn-sm" href="${Urls.with(CalendarPages.PATH, "year", year.year() - 1)}">‹ ${year.year() - 1}</a>
            <a class="btn btn-quiet btn-sm" href="${Urls.with(CalendarPages.PATH, "year", year.year() + 1)}">${year.year() + 1} ›</a>
        `, content = @`
            <div class="year">
                @for(var name : Month.values())
                    !{var month = YearMonth.of(year.year(), name);}
                    <div>
                        <h3>${page.formats().month(month)} @if(year.closed().contains(month))<span class="tag">${page.t("overview.closed")}</span>@endif</h3>
                        <div class="days">
                            @for(var weekday : DayOfWeek.values())<span class="eyebrow" aria-hidden="true">${weekday.getDisplayName(TextStyle.SHORT, page.language().locale()).substring(0, 2)}</span>@endfor
                            @for(int blank = 1; blank < month.atDay(1).getDayOfWeek().getValue(); blank++)<span></span>@endfor
                            @for(int day = 1; day <= month.lengthOfMonth(); day++)
                                !{var date = month.atDay(day); var session = sessions.get(date); var label = page.formats().date(date) + ": " + page.t(ReferenceText.of(session, year.calendar().isProvisional(date)));}
                                <a class="day ${session == null ? "none" : session.name().toLowerCase(Locale.ROOT)} ${date.equals(picked) ? "picked" : ""}${year.calendar().isProvisional(date) ? " provisional" : ""}" href="${CalendarPages.url(date)}" title="${label}" aria-current="${date.equals(year.today()) ? "date" : null}">${day}</a>
                            @endfor
                        </div>
                        @if(!year.calendar().provisionalSessions(month).isEmpty())
                            <div class="actions mt-1">
                                <span class="tag tag-warn">${page.t("desk.provisional")}</span>
                                @template.ui.button(page = page, action = CalendarPages.PATH + "/confirm?year=" + year.year() + "&month=" + month, label = page.t("reference.confirm-sessions"))
                            </div>
                        @endif
                    </div>
                @endfor
            </div>
        `)
        @template.ui.panel(title = page.t("reference.correct-calendar"), content = @`
            @template.ui.form(form = form, submit = page.t("reference.preview"), content = @`
                @template.ui.input(form = form, name = "first", type = "date", label = page.t("reference.date"), value = picked, hint = page.t("reference.pick-date"))
                @template.ui.input(form = form, name = "last", type = "date", label = page.t("reference.through"), required = false, hint = page.t("reference.through-hint"))
                @template.ui.select(form = form, name = "session", label = page.t("reference.session"),  choices = Stream.of(Corrections.Schedule.values()).map(each -> new Choice(each.name(), page.t(each.label()))).toList(), hint = page.t("reference.session-hint"))
            `)
        `)
    </div>
`)
