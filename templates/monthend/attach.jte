@param org.kvant.web.Form form
@template.ui.input(form = form, name = "file", type = "file", required = false, label = form.page().t("dispute.attachment"), hint = form.page().t("dispute.attachment-hint", org.kvant.service.monthend.dispute.Attachments.MOST_MEGABYTES))
