@import org.kvant.program.edit.FormTable
@param org.kvant.web.Page page
@param FormTable.Field field
@param String typed
@param String label
@param int width
@param String errorId
<%-- typed: a value that was sent and refused, if there is one. --%>
!{var faulty = field.error() != null; var value = typed == null ? field.value() : typed; var unsaved = typed == null ? "" : " unsaved";}
@if(field.options().isEmpty())
  <input class="form-control${field.numeric() ? " text-end" : ""}${unsaved}" name="${field.name()}" value="${value}" placeholder="${field.inherited()}" size="${width}" autocomplete="off" aria-label="${label}" aria-invalid="${faulty ? "true" : null}" aria-describedby="${faulty ? errorId : null}" autofocus="${faulty && errorId.equals("faulty")}">
@else
  <select class="form-select${unsaved}" name="${field.name()}" aria-label="${label}" aria-invalid="${faulty ? "true" : null}" aria-describedby="${faulty ? errorId : null}">
    @for(var option : field.options())<option value="${option.value()}" selected="${option.value().equals(value)}">${page.t(option.label())}</option>@endfor
  </select>
@endif
@if(faulty)<div id="${errorId}" class="field-error" role="alert">${page.t(field.error())}</div>@endif
