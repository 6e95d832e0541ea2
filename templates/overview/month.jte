@import org.kvant.service.overview.MonthChoice
@import org.kvant.web.Choice
@import org.kvant.web.Page
@param Page page
@param MonthChoice.Chosen chosen
@template.ui.filter(name = "month", label = page.t("overview.month"), chosen = chosen.month().toString(), choices = chosen.offered().stream().map(month -> new Choice(month.toString(), page.formats().month(month))).toList())
