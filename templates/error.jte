@param org.kvant.web.Page page
@param org.kvant.web.Failures.View view
@template.layout(page = page, title = page.t(view.title()), content = @`
    <div class="panel panel-body solo">
        <p class="eyebrow">${page.t("portal.error-code", view.status())}</p>
        <h1>${page.t(view.title())}</h1>
        <p>${page.t(view.detail())}</p>
        <a class="btn btn-primary" href="/">${page.t("portal.home")}</a>
    </div>
`)
