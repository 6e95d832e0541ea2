@import java.util.List
@import org.kvant.text.Language
@import org.kvant.web.Page
@param Page page
!{var user = page.user(); var section = page.section();}
<header class="topbar">
    <nav class="navbar ${user == null ? "navbar-expand" : "navbar-expand-xl"}" aria-label="${page.t("portal.menu")}">
        <a class="navbar-brand" href="/"><img src="${page.asset("icon.svg")}" alt="" width="20" height="20">Kvant</a>
        <button class="navbar-toggler" type="button" data-bs-toggle="collapse" data-bs-target="#menu" aria-controls="menu" aria-expanded="false" aria-label="${page.t("portal.menu")}">
            <i class="bi bi-list" aria-hidden="true"></i>
        </button>
        <div class="collapse navbar-collapse" id="menu">
            <div class="navbar-nav sections">
                @for(var item : page.menu())
                    <a class="nav-link" href="${item.href()}" aria-current="${item.href().equals(section) ? "page" : null}">${page.t(item.label())}</a>
                @endfor
            </div>
            <div class="navbar-nav tools">
                <form method="post" action="${page.form("/preferences").action()}" class="switches">
                    <input type="hidden" name="_csrf" value="${page.csrfToken()}">
                    @if(page.language() == Language.RU)
                        <button class="nav-link" name="language" value="en" lang="en" title="English">EN</button>
                    @else
                        <button class="nav-link" name="language" value="ru" lang="ru" title="Русский">RU</button>
                    @endif
                    <div class="dropdown">
                        <button class="nav-link" type="button" id="theme-menu" data-bs-toggle="dropdown" aria-expanded="false" aria-label="${page.t("portal.theme")}" title="${page.t("portal.theme")}">
                            <i class="bi bi-circle-half" aria-hidden="true"></i>
                        </button>
                        <div class="dropdown-menu dropdown-menu-end">
                            @for(String theme : List.of("system", "light", "dark"))
                                <button class="dropdown-item" name="theme" value="${theme}" aria-current="${theme.equals(page.theme()) ? "true" : null}">${page.t("portal.theme-" + theme)}</button>
                            @endfor
                        </div>
                    </div>
                </form>
                @if(user != null)
                    !{long unread = page.unread(); var bell = unread == 0 ? page.t("notice.title") : page.t("notice.unread", unread);}
                    <a class="nav-link" href="/account/notifications" aria-label="${bell}" title="${bell}"><i class="bi ${unread == 0 ? "bi-bell" : "bi-bell-fill warn"}" aria-hidden="true"></i>@if(unread > 0) <span class="warn">${unread}</span>@endif</a>
                    <div class="dropdown">
                        <button class="nav-link who" type="button" id="user-menu" data-bs-toggle="dropdown" aria-expanded="false">
                            <i class="bi bi-person-circle" aria-hidden="true"></i> <span>${page.employer()}</span>
                        </button>
                        <div class="dropdown-menu dropdown-menu-end">
                            <div class="dropdown-header">${user.name()}<br>${user.login()}</div>
                            <a class="dropdown-item" href="/account">${page.t("portal.account")}</a>
                            <a class="dropdown-item" href="/tokens">${page.t("tokens.title")}</a>
                            <form method="post" action="/logout">
                                <input type="hidden" name="_csrf" value="${page.csrfToken()}">
                                <button class="dropdown-item">${page.t("signin.sign-out")}</button>
                            </form>
                        </div>
                    </div>
                @endif
            </div>
        </div>
    </nav>
</header>
