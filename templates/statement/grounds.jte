@param org.kvant.statement.PdfFormats formats
@param org.kvant.statement.Detail.Reliance grounds
<h2>${formats.t("trust.annex")}</h2>
<table class="ruled">
    <thead>
    <tr>
        <th>${formats.t("trust.rests-on")}</th>
        <th class="num" style="width: 29mm">${formats.t("statement.amount")}</th>
    </tr>
    </thead>
    <tbody>
    @for(var share : grounds.shares())
        <tr><td>${formats.t(share.word())}</td><td class="num">${formats.amount(share.amount())}</td></tr>
    @endfor
    </tbody>
</table>
@if(!grounds.doubts().isEmpty())
    <h4>${formats.t("trust.doubts")}</h4>
    <table class="ruled">
        <thead>
        <tr>
            <th>${formats.t("trust.doubt")}</th>
            <th style="width: 70mm">${formats.t("trust.decision")}</th>
            <th class="num" style="width: 29mm">${formats.t("statement.amount")}</th>
        </tr>
        </thead>
        <tbody>
        @for(var doubt : grounds.doubts())
            <tr>
                <td>${formats.t(doubt.what())}</td>
                <td>
                    ${formats.t(doubt.verdict())}@if(doubt.decidedAt() != null), ${formats.date(doubt.decidedAt())}@endif
                    @if(doubt.reason() != null)<div class="small">${formats.t("statement.reason")}: ${doubt.reason()}</div>@endif
                </td>
                <td class="num">${formats.amount(doubt.worth())}</td>
            </tr>
        @endfor
        </tbody>
    </table>
    <p class="small">${formats.t("trust.annex-note")}</p>
@endif
