@param org.kvant.web.Page page
@param java.util.List<org.kvant.service.programs.PublishedPrograms.Notice> view
@for(var notice : view)
    !{var version = notice.version(); var changes = notice.ownChanges();}
    <div class="notice ${changes.isEmpty() ? "" : "notice-info"} program-notice">
        <strong>${page.t(version.validity() == org.kvant.service.programs.Version.Validity.COMING ? "programs.notice-coming" : "programs.notice-recent", notice.name(), version.effectiveFrom())}</strong>
        @if(changes.isEmpty())
            ${page.t("programs.notice-not-yours")}
        @elseif(changes.get(0).sentence().in(page.language()).length() > 160)
            ${page.t("programs.notice-count", changes.size())}
        @else
            ${changes.size() == 1 ? page.t("programs.notice-one", changes.get(0).sentence()) : page.t("programs.notice-more", changes.get(0).sentence(), changes.size() - 1)}
        @endif
        <a href="${org.kvant.web.programs.ProgramUrls.version(version)}">${page.t("programs.notice-link")}</a>
    </div>
@endfor
