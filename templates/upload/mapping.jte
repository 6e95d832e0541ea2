@import java.util.List
@import org.kvant.table.Field
@import org.kvant.table.Layout
@import org.kvant.web.upload.MappingForm
@param org.kvant.web.Page page
@param MappingForm view
!{var mapping = view.mapping(); var preview = view.preview(); var url = "/uploads/" + view.upload() + "/mapping"; var problems = view.problems();}
@template.layout(page = page, title = page.t("upload.map-columns"), assets = List.of("uploads.css"), content = @`
    @template.ui.header(title = page.t("upload.map-columns"), subtitle = page.t("upload.mapping-about"), backHref = "/uploads/" + view.upload(), backLabel = preview.file())
    <form class="stack" id="mapping" method="post" action="${url}" hx-post="${url}" hx-trigger="change from:select" hx-select="#mapping" hx-swap="outerHTML">
        <input type="hidden" name="_csrf" value="${page.csrfToken()}">
        <div class="panel">
            @template.ui.table(label = page.t("upload.first-rows"), content = @`
                <thead>
                <tr>
                    @for(var heading : preview.headings())
                        <th class="text-nowrap">${heading.isBlank() ? "—" : heading}<br>
                            @for(var field : view.fieldsOf(heading))<span class="tag tag-info">${page.t(field.title())}</span>@else<span class="tag">${page.t("upload.unused")}</span>@endfor
                        </th>
                    @endfor
                </tr>
                </thead>
                <tbody>
                @for(var cells : preview.rows().stream().limit(5).toList())
                    <tr>@for(var cell : cells)<td class="code text-nowrap">${cell}</td>@endfor</tr>
                @endfor
                </tbody>
            `)
        </div>
        @template.ui.panel(title = page.t("upload.columns"), content = @`
            <div class="controls">
                <label class="wide">${page.t("upload.layout")}
                    <select class="form-select" id="layout" name="layout">
                        @for(var layout : Layout.values())
                            <option value="${layout.name()}" selected="${layout == mapping.layout()}">${page.t(layout.title())}</option>
                        @endfor
                    </select>
                </label>
                @for(var field : mapping.layout().fields())
                    <label>${page.t(field.title())}${mapping.layout().required().contains(field) ? " *" : ""}
                        <select class="form-select" id="column-${field.name()}" name="${MappingForm.columnControl(field)}">
                            <option value="">—</option>
                            @for(var heading : preview.headings())
                                @if(!heading.isBlank())<option value="${heading}" selected="${heading.equals(mapping.columns().get(field))}">${heading}</option>@endif
                            @endfor
                        </select>
                    </label>
                @endfor
            </div>
        `)
        @if(!view.wordFields().isEmpty() || !view.uncodedContracts().isEmpty())
            @template.ui.panel(title = page.t("upload.words"), content = @`
                <div class="controls">
                    @for(var field : view.wordFields())
                        @for(var value : view.values(field))
                            <label>${page.t("upload.word-of", field.title(), value)}
                                <select class="form-select" id="word-${field.name()}-${view.values(field).indexOf(value)}" name="${MappingForm.wordControl(field, value)}">
                                    <option value="">—</option>
                                    @for(var word : field.words())
                                        <option value="${word.name()}" selected="${mapping.meaning(field, value).orElse(null) == word}">${page.t(word.title())}</option>
                                    @endfor
                                </select>
                            </label>
                        @endfor
                    @endfor
                    @for(var value : view.uncodedContracts())
                        <label>${page.t("upload.word-of", Field.CONTRACT.title(), value)}
                            <input class="form-control" name="${MappingForm.contractControl(value)}" value="${mapping.contracts().get(value)}">
                        </label>
                    @endfor
                </div>
            `)
        @endif
        @template.ui.panel(title = page.t("upload.lacks"), content = @`
            <div class="controls">
                @if(preview.needsDate(mapping))
                    <label>${page.t("upload.file-date")}
                        <input class="form-control" type="date" id="date" name="date" value="${view.date() == null ? null : view.date().toString()}">
                    </label>
                @endif
                <label>${page.t("upload.zone")}
                    <input class="form-control" id="zone" name="zone" value="${mapping.zone()}" placeholder="${page.t("upload.zone-hint")}">
                </label>
                <label>${page.t("upload.unit")}
                    <select class="form-select" id="unit" name="unit">
                        <option value="shares">${page.t("upload.unit-shares")}</option>
                        <option value="lots" selected="${mapping.lots()}">${page.t("upload.unit-lots")}</option>
                    </select>
                </label>
                @if(!view.maps(Field.ACCOUNT) && mapping.layout().fields().contains(Field.ACCOUNT))
                    <label>${page.t("upload.every-account")}<input class="form-control" id="account" name="account" value="${mapping.account()}"></label>
                @endif
                @if(!view.maps(Field.CONTRACT))
                    <label>${page.t("upload.every-contract")}<input class="form-control" id="contract" name="contract" value="${mapping.contract()}"></label>
                @endif
            </div>
        `)
        @if(!problems.isEmpty())
            <div class="notice notice-warn" id="problems" role="status">
                @for(var problem : problems)<div>${page.t(problem)}</div>@endfor
            </div>
        @endif
        <div><button class="btn btn-primary" id="save" name="save" value="yes">${page.t("upload.save-mapping")}</button></div>
    </form>
`)
