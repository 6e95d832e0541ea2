@import org.kvant.service.desk.UnitFigures
@param org.kvant.web.Page page
@param org.kvant.reward.MissCounter counter
@param boolean lost
@if(lost)
<span class="tag tag-bad">${page.t("desk.lost")}</span>
@elseif(counter == null)
—
@elseif(UnitFigures.nearlyOut(counter))
<span class="tag tag-warn">${counter.left()}</span>
@else
${counter.left()}
@endif
