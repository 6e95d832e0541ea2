@import java.util.List
@import org.kvant.web.Page
@param Page page
@param String title
@param gg.jte.Content content
@template.layout(page = page, title = title, assets = List.of("admin.css"), content = content)
