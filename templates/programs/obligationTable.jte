@import org.kvant.program.diff.RowTerm
@import org.kvant.web.programs.Limits
@param org.kvant.web.Page page
@param java.util.List<org.kvant.service.programs.DaySheets.Line> lines
!{var program = lines.get(0).obligation().program(); var participant = lines.get(0).participant(); var formats = page.formats();}
!{var sufficient = lines.stream().anyMatch(line -> line.obligation().row().sufficientVolume() != null);}
!{var title = page.t(program.name()) + (participant == null ? "" : " · " + participant);}
@template.ui.panel(title = title, flush = true, actions = @`<a href="${org.kvant.web.programs.ProgramUrls.program(program.id())}">${page.t("duties.terms")}</a>`, content = @`
    @template.ui.table(label = title, content = @`
        <thead>
        <tr>
            <th>${page.t("duties.contract")}</th>
            <th class="d-none d-md-table-cell">${page.t("duties.instrument")}</th>
            <th class="num">${page.t("duties.quantum")}</th>
            <th>${page.t("duties.hours")}</th>
            <th class="text-end">${page.t("duties.limit")}</th>
            <th class="text-end">${page.t("duties.size")}</th>
            <th class="text-end">${page.t("duties.required")}</th>
            @if(sufficient)<th class="text-end">${page.t("duties.sufficient")}</th>@endif
        </tr>
        </thead>
        <tbody>
        @for(var line : lines)
            !{var obligation = line.obligation(); var row = obligation.row(); var known = obligation.known().orElse(null); var change = Limits.change(obligation).orElse(null);}
            !{var contract = obligation.contract().map(found -> found.code()).orElse(page.t("terms.list", obligation.instrument(), page.t("terms.expiry", row.expiry())));}
            <tr data-row="${contract} ${obligation.instrument()} ${page.t(row.instrument().name())}">
                <td class="text-nowrap"><strong>${contract}</strong></td>
                <td class="text-nowrap muted d-none d-md-table-cell">${page.t(row.instrument().name())}@if(row.strike() != null), ${page.t(RowTerm.strike(row.strike()))}@endif</td>
                <td class="num">${obligation.quantum()}</td>
                <td class="text-nowrap">${obligation.hours().toString()}</td>
                @if(known == null)
                    <td class="warn wordy text-end">${page.t("duties.unknown", Limits.whyUnknown(obligation).orElseThrow())}</td>
                @else
                    <td class="num" title="${known.derivation().stream().map(page::t).collect(java.util.stream.Collectors.joining("\n"))}">
                        <strong>${page.t(Limits.of(obligation, known))}</strong>
                        @if(change != null)<div class="muted">${page.t("duties.later", Limits.timeOf(change), change.limit())}</div>@endif
                    </td>
                @endif
                <td class="num">${Limits.minSize(obligation).map(size -> row.sizeInRoubles() ? formats.wholeRoubles(java.math.BigDecimal.valueOf(size)) : formats.number(size)).orElse("—")}@if(known != null && known.minSize() != row.size()) <span class="tag tag-info">${page.t("duties.relief")}</span>@endif</td>
                <td class="num">${Limits.required(obligation)} <span class="muted">${RowTerm.MIN.of(row).in(page.language())}</span></td>
                @if(sufficient)<td class="num">${row.sufficientVolume() == null ? "" : formats.number(row.sufficientVolume())}</td>@endif
            </tr>
        @endfor
        </tbody>
    `)
`)
