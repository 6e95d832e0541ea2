@param org.kvant.web.desk.DeskUrls urls
@if(urls.firm() != null)
<input type="hidden" name="firm" value="${urls.firm()}">
@endif
<input type="hidden" name="month" value="${urls.month().toString()}">
<input type="hidden" name="participant" value="${urls.participant()}">
