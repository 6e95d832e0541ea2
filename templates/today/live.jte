@param org.kvant.web.Page page
@param int seconds
@param gg.jte.Content content
<div id="live" hx-get="${page.url()}" hx-trigger="every ${seconds}s" hx-sync="this:drop" hx-request='{"timeout": 15000}'>${content}</div>
