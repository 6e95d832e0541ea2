@param org.kvant.web.Page page
@param org.kvant.service.programs.Impact.Shift shift
!{var formats = page.formats(); var before = shift.before(); var after = shift.after(); var sign = shift.gain().signum();}
<td class="num">${formats.number(before.misses())}@if(before.misses() != after.misses()) → <strong>${formats.number(after.misses())}</strong>@endif</td>
<td class="num">${formats.number(before.lost())}@if(before.lost() != after.lost()) → <strong>${formats.number(after.lost())}</strong>@endif</td>
<td class="num">${formats.money(before.pay())}@if(before.unmeasurable() > 0) <span class="tag tag-warn">${page.t("impact.incomplete")}</span>@endif</td>
<td class="num">${formats.money(after.pay())}@if(after.unmeasurable() > 0) <span class="tag tag-warn">${page.t("impact.incomplete")}</span>@endif</td>
<td class="num ${sign == 0 ? "muted" : sign > 0 ? "good" : "bad"}">${sign > 0 ? "+" : ""}${formats.money(shift.gain())}</td>
