@param org.kvant.statement.PdfFormats formats
@param org.kvant.statement.Detail detail
<h4>${formats.t("statement.versions")}</h4>
<table class="ruled">
  <thead>
    <tr>
      <th>${formats.t("statement.version")}</th>
      <th style="width: 89mm">${formats.t("statement.sha256")}</th>
    </tr>
  </thead>
  <tbody>
    @for(var part : detail.participants())
      @for(var version : part.versions())
        <tr>
          <td>
            ${formats.t(part.program())}
            <div class="small">${part.participant()} · ${version.effectiveFrom() == null ? formats.t("statement.version-first", version.number()) : formats.t("statement.version-from", version.number(), version.effectiveFrom())}</div>
          </td>
          <td class="hash">${version.sha256()}</td>
        </tr>
      @endfor
    @endfor
  </tbody>
</table>
<h4>${formats.t("statement.files")}</h4>
@if(detail.files().isEmpty())
  <p>${formats.t("statement.no-files")}</p>
@else
  <table class="ruled">
    <thead>
      <tr>
        <th>${formats.t("statement.file")}</th>
        <th style="width: 20mm">${formats.t("statement.dates")}</th>
        <th style="width: 89mm">${formats.t("statement.sha256")}</th>
      </tr>
    </thead>
    <tbody>
      @for(var file : detail.files())
        <tr>
          <td>${formats.t(file.label())}</td>
          <td>${formats.span(file.first(), file.last())}</td>
          <td class="hash">${file.sha256()}</td>
        </tr>
      @endfor
    </tbody>
  </table>
@endif
