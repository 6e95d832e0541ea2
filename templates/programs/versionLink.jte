@param org.kvant.web.Page page
@param org.kvant.service.programs.Version version
<div>
    <a href="${org.kvant.web.programs.ProgramUrls.version(version)}">${version.effectiveFrom() == null ? page.t("programs.numbered", version.number()) : page.t("programs.dated", version.number(), version.effectiveFrom())}</a>
    @template.programs.validity(page = page, version = version)
</div>
