@param org.kvant.statement.Paper paper
@param org.kvant.statement.Detail.Part part
!{var quorum = part.quorum();}
@if(quorum != null)
  <h4>${paper.t("statement.quorum")}</h4>
  <p>
    ${paper.t("statement.quorum-count", quorum.met(), quorum.dates(), quorum.needed())}
    @if(!quorum.failed().isEmpty())
      ${paper.t("statement.quorum-failed", paper.dates(quorum.failed()))}
    @endif
  </p>
@endif
@if(part.instruments().stream().flatMap(item -> item.counters().stream()).anyMatch(counter -> !counter.missed().isEmpty()))
  <h4>${paper.t("statement.misses")}</h4>
  <table class="ruled">
    <thead>
      <tr>
        <th style="width: 22mm">${paper.t("statement.instrument")}</th>
        <th class="num" style="width: 14mm">${paper.t("statement.quantum")}</th>
        <th class="num" style="width: 11mm">${paper.t("statement.expiry")}</th>
        <th class="num" style="width: 17mm">${paper.t("statement.missed")}</th>
        <th class="num" style="width: 17mm">${paper.t("statement.allowed")}</th>
        <th>${paper.t("statement.dates")}</th>
      </tr>
    </thead>
    <tbody>
      @for(var item : part.instruments())
        @for(var counter : item.counters())
          @if(!counter.missed().isEmpty())
            <tr>
              <td>${item.code()}</td>
              <td class="num">${counter.quantum()}</td>
              <td class="num">${counter.expiry() == null ? paper.t("statement.any-expiry") : counter.expiry().toString()}</td>
              <td class="num ${counter.missed().size() > counter.allowed() ? "strong" : ""}">${counter.missed().size()}</td>
              <td class="num">${counter.allowed()}</td>
              <td>${paper.dates(counter.missed())}</td>
            </tr>
          @endif
        @endfor
      @endfor
    </tbody>
  </table>
@endif
