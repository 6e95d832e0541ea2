@param org.kvant.web.desk.Show show
@param java.util.List<java.time.LocalDate> dates
@for(var date : dates)<th class="date" title="${show.day(date)}"><small>${show.weekday(date)}</small> ${date.getDayOfMonth()}</th>@endfor
