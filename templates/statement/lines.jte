@import java.util.List
@import org.kvant.statement.Columns
@param org.kvant.statement.Paper paper
@param org.kvant.statement.Detail.Part part
!{var components = Columns.components(part);}
<table class="ruled">
  <thead>
    <tr>
      <th>${paper.t("statement.instrument")}</th>
      <th style="width: 19mm">${paper.t("statement.services")}</th>
      <th class="num" style="width: 17mm">${paper.t("statement.missed")}</th>
      @for(var component : components)
        <th class="num" style="width: 24mm">${paper.t(component)}</th>
      @endfor
      <th class="num" style="width: 22mm">${paper.t("statement.amount")}</th>
    </tr>
  </thead>
  <tbody>
    @for(var item : part.instruments())
      <tr>
        <td>
          <b>${item.code()}</b> ${paper.t(item.name())}
          @for(var reason : item.reasons())
            <div class="small">${paper.t("statement.reason")}: ${paper.t(reason)}</div>
          @endfor
          @for(var line : item.unpaid())
            <div class="small">${paper.t(line.label())}. ${paper.t(line.basis())}</div>
          @endfor
        </td>
        <td class="${item.rendered() ? null : "strong"}">${paper.t(item.verdict())}</td>
        <td class="num">${paper.t("statement.of", item.missed(), item.days().size())}</td>
        @for(var component : components)
          <td class="num">${Columns.amount(List.of(item), component).map(paper::amount).orElse("—")}</td>
        @endfor
        <td class="num">${paper.amount(item.total())}</td>
      </tr>
    @endfor
    <tr class="strong">
      <td colspan="3">${paper.t("statement.part-total")}</td>
      @for(var component : components)
        <td class="num">${Columns.amount(part.instruments(), component).map(paper::amount).orElse("—")}</td>
      @endfor
      <td class="num">${paper.amount(part.total())}</td>
    </tr>
  </tbody>
</table>
