@param org.kvant.web.Page page
@param java.util.List<org.kvant.text.Message> view
@template.enrolment.warnings(page = page, warnings = view)
