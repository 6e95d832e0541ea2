@param org.kvant.web.Page page
@param boolean prizes
<th class="num">${page.t("desk.place")}</th>
@if(prizes)
<th class="num">${page.t("desk.prize")}</th><th class="num">${page.t("desk.rating")}</th><th class="num"><span class="term"></span>${page.t("desk.time-term")}</th><th class="num"><span class="term volume"></span>${page.t("desk.volume-term")}</th><th class="num"><span class="term spread"></span>${page.t("desk.spread-term")}</th><th class="num">${page.t("desk.behind")}</th><th class="num">${page.t("desk.gain")}</th>
@else
<th class="num">${page.t("desk.mean-presence")}</th><th class="num">${page.t("desk.behind")}</th>
@endif
<th class="num">${page.t("desk.ahead")}</th><th class="num">${page.t("desk.reported")}</th>
