@param org.kvant.web.desk.DeskFormats formats
@param java.util.List<org.kvant.service.desk.HeatMap.Spot> spots
@param java.util.List<String> dates
@param String href
<%-- Repeated a thousand times on a page, so written without spaces, and with no link for a date still to come. --%>
@for(int at = 0; at < spots.size(); at++)!{var spot = spots.get(at); var mark = spot.mark();}@if(mark == null)<td class="none"></td>@elseif(mark == org.kvant.service.desk.Mark.UPCOMING)<td class="upcoming"></td>@else<td><a class="${mark.code()}" href="${href}&date=${dates.get(at)}${org.kvant.web.desk.DeskUrls.rest(spot)}" title="${formats.mark(mark)}">${spot.percent()}</a></td>@endif@endfor
