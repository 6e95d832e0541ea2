@param java.util.List<org.kvant.store.approval.HeldForm.Field> fields
@for(var field : fields)
  <input type="hidden" name="${field.name()}" value="${field.value()}">
@endfor
