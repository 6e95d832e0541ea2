@import gg.jte.Content
@import java.util.List
@import java.util.Locale
@import org.kvant.web.Page
@param Page page
@param String title
@param Content content
@param List<String> assets = java.util.List.of()
<%-- assets: further .css and .js files of static/ that this page needs. --%>
<!DOCTYPE html>
<html lang="${page.language().code()}" data-theme="${page.theme()}" data-bs-theme="${page.theme().equals("dark") ? "dark" : "light"}">
<head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <meta name="csrf-token" content="${page.csrfToken()}">
    <meta name="htmx-config" content='{"includeIndicatorStyles": false, "allowEval": false, "allowScriptTags": false, "historyCacheSize": 0, "refreshOnHistoryMiss": true, "attributesToSettle": ["class"]}'>
    <title>${title} · Kvant</title>
    <link rel="icon" href="${page.asset("icon.svg")}" type="image/svg+xml">
    <script src="${page.asset("theme.js")}"></script>
    <link rel="stylesheet" href="/webjars/bootstrap/5.3.8/css/bootstrap.min.css">
    <link rel="stylesheet" href="/webjars/bootstrap-icons/1.13.1/font/bootstrap-icons.min.css">
    <link rel="stylesheet" href="${page.asset("theme.css")}">
    <link rel="stylesheet" href="${page.asset("kvant.css")}">
    <script defer src="/webjars/bootstrap/5.3.8/js/bootstrap.bundle.min.js"></script>
    <script defer src="/webjars/htmx.org/2.0.10/dist/htmx.min.js"></script>
    <script defer src="${page.asset("kvant.js")}"></script>
    @for(String asset : assets)
        @if(asset.endsWith(".css"))
            <link rel="stylesheet" href="${page.asset(asset)}">
        @else
            <script defer src="${page.asset(asset)}"></script>
        @endif
    @endfor
</head>
<body>
<a class="visually-hidden-focusable skip-link" href="#main">${page.t("portal.skip")}</a>
@template.topbar(page = page)
<main id="main">
    @for(var flash : page.takeFlashes())
        <div class="notice notice-${flash.tone().name().toLowerCase(Locale.ROOT)} flash" role="status">
            ${page.t(flash.message())}
            @if(flash.secret() != null)
                <div class="secret">
                    <code id="secret-${flash.hashCode()}" class="typed">${flash.secret()}</code>
                    <button class="btn btn-quiet btn-sm" data-copy="secret-${flash.hashCode()}" data-done="${page.t("portal.copied")}">${page.t("portal.copy")}</button>
                </div>
            @endif
        </div>
    @endfor
    @if(page.readOnly())
    <p class="eyebrow" id="read-only"><i class="bi bi-eye" aria-hidden="true"></i> ${page.t("portal.read-only")}</p>
  @endif
  <div class="page">${content}</div>
    @template.ui.refusal(text = page.takeRefusal())
    <div id="trouble" class="notice notice-bad trouble" role="alert" data-offline="${page.t("portal.offline")}" hidden></div>
</main>
</body>
</html>
