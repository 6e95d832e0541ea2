@import java.util.List
@import org.kvant.text.Message
@import org.kvant.web.Page
@param Page page
@param List<Message> warnings
@for(var warning : warnings)
    <div class="notice notice-warn">${page.t(warning)}</div>
@endfor
