@param org.kvant.web.Page page
@param org.kvant.web.programs.DraftPages.YamlView view
!{var header = view.header(); var form = page.form(header.url("/yaml")); var upload = page.form(header.url("/upload"));}
!{var lines = view.text().equals(header.draft().yaml()) ? header.opened().parsed().faultLines() : "";}
@template.programs.draft(page = page, header = header, content = @`
    <div data-guard>
        @template.ui.form(form = form, content = @`
            <input type="hidden" name="revision" value="${view.revision()}">
            <div class="actions">
                <button id="save" class="btn btn-primary">${page.t("portal.save")}</button>
                <span class="muted">${page.t("drafts.yaml-hint")} <a href="/static/program.schema.json">${page.t("drafts.schema")}</a></span>
            </div>
            <div class="editor code">
                <div class="gutter" aria-hidden="true"></div>
                <textarea name="yaml" wrap="off" spellcheck="false" autocomplete="off" aria-label="YAML" data-fault-lines="${lines}" aria-invalid="${lines.isEmpty() ? null : "true"}" aria-describedby="${lines.isEmpty() ? null : "fault"}">${"\n" + view.text()}</textarea>
            </div>
        `)
    </div>
    <div class="panel panel-body">
        @template.ui.form(form = upload, multipart = true, submit = page.t("drafts.upload"), content = @`
            <input type="hidden" name="revision" value="${header.draft().revision()}">
            @template.ui.input(form = upload, name = "file", type = "file", label = page.t("drafts.file"), hint = page.t("drafts.file-hint"))
        `)
    </div>
`)
