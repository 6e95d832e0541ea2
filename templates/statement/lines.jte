@import java.util.List
@import org.kvant.statement.Columns
@param org.kvant.statement.PdfFormats formats
@param org.kvant.statement.Detail.Part part
!{var components = Columns.components(part);}
<table class="ruled">
  <thead>
    <tr>
      <th>${formats.t("statement.instrument")}</th>
      <th style="width: 19mm">${formats.t("statement.services")}</th>
      <th class="num" style="width: 17mm">${formats.t("statement.missed")}</th>
      @for(var component : components)
        <th class="num" style="width: 24mm">${formats.t(component)}</th>
      @endfor
      <th class="num" style="width: 22mm">${formats.t("statement.amount")}</th>
    </tr>
  </thead>
  <tbody>
    @for(var item : part.instruments())
      <tr>
        <td>
          <b>${item.code()}</b> ${formats.t(item.name())}
          @for(var reason : item.reasons())
            <div class="small">${formats.t("statement.reason")}: ${formats.t(reason)}</div>
          @endfor
          @for(var line : item.unpaid())
            <div class="small">${formats.t(line.label())}. ${formats.t(line.basis())}</div>
          @endfor
        </td>
        <td class="${item.rendered() ? null : "strong"}">${formats.t(item.verdict())}</td>
        <td class="num">${formats.t("statement.of", item.missed(), item.days().size())}</td>
        @for(var component : components)
          <td class="num">${Columns.amount(List.of(item), component).map(formats::amount).orElse("—")}</td>
        @endfor
        <td class="num">${formats.amount(item.total())}</td>
      </tr>
    @endfor
    <tr class="strong">
      <td colspan="3">${formats.t("statement.part-total")}</td>
      @for(var component : components)
        <td class="num">${Columns.amount(part.instruments(), component).map(formats::amount).orElse("—")}</td>
      @endfor
      <td class="num">${formats.amount(part.total())}</td>
    </tr>
  </tbody>
</table>
