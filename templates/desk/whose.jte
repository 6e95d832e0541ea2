@param org.kvant.service.desk.DeskHeader header
@param String participant
<%-- Tells a row from the same instrument's row of the firm's other participant. --%>
@if(header.participants().size() > 1)<div class="name whose">${participant}</div>@endif
