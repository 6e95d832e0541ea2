@param org.kvant.web.desk.DeskFormats formats
@param org.kvant.service.desk.Mark mark
<span class="state ${mark.code()}">${formats.mark(mark)}</span>
