@param org.kvant.web.desk.Links links
@if(links.firm() != null)
<input type="hidden" name="firm" value="${links.firm()}">
@endif
<input type="hidden" name="month" value="${links.month().toString()}">
<input type="hidden" name="participant" value="${links.participant()}">
