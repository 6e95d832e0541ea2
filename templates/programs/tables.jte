@import org.kvant.program.diff.TermTable
@param org.kvant.web.Page page
@param org.kvant.program.Program program
@for(var table : TermTable.of(program))
    <section class="panel capitals">
        <div class="panel-head"><h2>${page.t(table.title())}</h2></div>
        <div class="panel-body border-bottom">@template.programs.terms(page = page, terms = table.common())</div>
        @template.ui.table(label = page.t(table.title()), content = @`
            <thead>
            <tr>
                <th>${page.t("duties.instrument")}</th>
                @if(table.hasExpiries())<th>${page.t("terms.heading-expiry")}</th>@endif
                @if(table.hasStrikes())<th>${page.t("terms.strike")}</th>@endif
                @for(var term : table.columns())<th class="${term.isNumeric() ? "text-end" : ""}">${page.t(term.label())}</th>@endfor
            </tr>
            </thead>
            <tbody>
            @for(var line : table.lines())
                !{var instrument = line.instrument();}
                <tr data-row="${instrument.code()} ${page.t(instrument.name())}">
                    <td class="text-nowrap">
                        <strong>${instrument.code()}</strong> <span class="muted">${page.t(instrument.name())}</span>
                    </td>
                    @if(table.hasExpiries())<td class="text-nowrap">${line.expiries()}</td>@endif
                    @if(table.hasStrikes())<td class="text-nowrap">${line.strike() == null ? "" : page.t(line.strike())}</td>@endif
                    @for(var term : table.columns())
                        !{var value = line.value(term);}
                        <td class="${term.isNumeric() ? "num" : term == org.kvant.program.diff.RowTerm.CLAUSE ? "text-nowrap muted" : "wordy"}">${value == null ? "" : value.in(page.language())}</td>
                    @endfor
                </tr>
            @endfor
            </tbody>
        `)
    </section>
@endfor
