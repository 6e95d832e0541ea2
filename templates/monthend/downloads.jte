@import org.kvant.statement.DocumentFormat
@import org.kvant.text.Language
@import org.kvant.web.Urls
@import org.kvant.web.monthend.StatementPages
@param org.kvant.web.Page page
@param java.time.YearMonth month
@param String number
@param String firm = null
<%-- The reader's language first. --%>
!{var other = page.language() == Language.RU ? Language.EN : Language.RU;}
<span class="downloads">
  @for(var format : DocumentFormat.values())
    !{var url = StatementPages.url(month, firm, number, format);}
    <span class="btn-group">
      <a class="btn btn-quiet btn-sm download-${format.extension()}" href="${Urls.with(url, "lang", page.language().code())}">${format.name()}</a>
      <a class="btn btn-quiet btn-sm muted" href="${Urls.with(url, "lang", other.code())}" title="${page.t("statement.other-language", format.name())}">${other.name()}</a>
    </span>
  @endfor
</span>
