@param org.kvant.web.desk.DeskFormats formats
@param java.util.List<java.time.LocalDate> dates
@for(var date : dates)<th class="date" title="${formats.day(date)}"><small>${formats.weekday(date)}</small> ${date.getDayOfMonth()}</th>@endfor
