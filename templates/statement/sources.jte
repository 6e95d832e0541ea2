@param org.kvant.statement.Paper paper
@param org.kvant.statement.Detail detail
<h4>${paper.t("statement.versions")}</h4>
<table class="ruled">
  <thead>
    <tr>
      <th>${paper.t("statement.version")}</th>
      <th style="width: 89mm">${paper.t("statement.sha256")}</th>
    </tr>
  </thead>
  <tbody>
    @for(var part : detail.participants())
      @for(var version : part.versions())
        <tr>
          <td>
            ${paper.t(part.program())}
            <div class="small">${part.participant()} · ${version.effectiveFrom() == null ? paper.t("statement.version-first", version.number()) : paper.t("statement.version-from", version.number(), version.effectiveFrom())}</div>
          </td>
          <td class="hash">${version.sha256()}</td>
        </tr>
      @endfor
    @endfor
  </tbody>
</table>
<h4>${paper.t("statement.files")}</h4>
@if(detail.files().isEmpty())
  <p>${paper.t("statement.no-files")}</p>
@else
  <table class="ruled">
    <thead>
      <tr>
        <th>${paper.t("statement.file")}</th>
        <th style="width: 20mm">${paper.t("statement.dates")}</th>
        <th style="width: 89mm">${paper.t("statement.sha256")}</th>
      </tr>
    </thead>
    <tbody>
      @for(var file : detail.files())
        <tr>
          <td>${paper.t(file.label())}</td>
          <td>${paper.span(file.first(), file.last())}</td>
          <td class="hash">${file.sha256()}</td>
        </tr>
      @endfor
    </tbody>
  </table>
@endif
