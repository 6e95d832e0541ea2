@import org.kvant.reward.Explanation
@param org.kvant.web.Page page
@param org.kvant.web.desk.DeskView<org.kvant.reward.RewardLine> view
@param Explanation step
@param boolean open
<%-- A remark has no amount; a unit or a date without one is unknown. --%>
!{var dated = step.subject() != null || (!step.parts().isEmpty() && step.parts().get(0).subject() != null);}
!{var amount = step.amount() != null || dated ? view.formats().money(step.amount()) : "";}
@if(step.subject() != null)
<p class="step"><a href="${view.urls().unit(view.body().instrument(), step.subject())}">${page.t(step.text())}</a><span class="num">${amount}</span></p>
@for(Explanation part : step.parts())
<p class="step remark">${page.t(part.text())}</p>
@endfor
@elseif(step.parts().isEmpty())
<p class="step"><span>${page.t(step.text())}</span><span class="num">${amount}</span></p>
@else
<%-- Formulas stand open; the dates beneath them are opened one by one. --%>
<details open="${open || (step.amount() != null && !dated)}">
  <summary class="step"><span>${page.t(step.text())}</span><span class="num">${amount}</span></summary>
  <div class="parts">
    @for(Explanation part : step.parts())
    @template.desk.step(page = page, view = view, step = part, open = false)
    @endfor
  </div>
</details>
@endif
