@import java.util.List
@import java.util.stream.Collectors
@import org.kvant.text.Message
@import org.kvant.web.Page
@param Page page
@param List<Message> subjects
@param String tone
!{var shown = subjects.size() > 4 ? 3 : subjects.size();}
@for(var subject : subjects.subList(0, shown))<span class="tag tag-${tone}">${page.t(subject)}</span> @endfor
@if(shown < subjects.size())<span class="sub text-nowrap" title="${subjects.stream().skip(shown).map(page::t).collect(Collectors.joining(", "))}">${page.t("reference.more", subjects.size() - shown)}</span>@endif
