@param org.kvant.web.desk.Show show
@param org.kvant.service.desk.Mark mark
<span class="state ${mark.code()}">${show.mark(mark)}</span>
