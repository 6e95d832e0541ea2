@param org.kvant.statement.Paper paper
@param org.kvant.statement.Detail.Reliance grounds
<h2>${paper.t("trust.annex")}</h2>
<table class="ruled">
    <thead>
    <tr>
        <th>${paper.t("trust.rests-on")}</th>
        <th class="num" style="width: 29mm">${paper.t("statement.amount")}</th>
    </tr>
    </thead>
    <tbody>
    @for(var share : grounds.shares())
        <tr><td>${paper.t(share.word())}</td><td class="num">${paper.amount(share.amount())}</td></tr>
    @endfor
    </tbody>
</table>
@if(!grounds.doubts().isEmpty())
    <h4>${paper.t("trust.doubts")}</h4>
    <table class="ruled">
        <thead>
        <tr>
            <th>${paper.t("trust.doubt")}</th>
            <th style="width: 70mm">${paper.t("trust.decision")}</th>
            <th class="num" style="width: 29mm">${paper.t("statement.amount")}</th>
        </tr>
        </thead>
        <tbody>
        @for(var doubt : grounds.doubts())
            <tr>
                <td>${paper.t(doubt.what())}</td>
                <td>
                    ${paper.t(doubt.verdict())}@if(doubt.decidedAt() != null), ${paper.date(doubt.decidedAt())}@endif
                    @if(doubt.reason() != null)<div class="small">${paper.t("statement.reason")}: ${doubt.reason()}</div>@endif
                </td>
                <td class="num">${paper.amount(doubt.worth())}</td>
            </tr>
        @endfor
        </tbody>
    </table>
    <p class="small">${paper.t("trust.annex-note")}</p>
@endif
