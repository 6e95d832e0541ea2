@import org.kvant.program.edit.FormTable
@param org.kvant.web.Page page
@param FormTable grid
@param java.util.Map<String, String> typed
@param java.util.List<String> faulty
<%-- faulty: the names of the page's lines and fields that have an error, in order. The first is the one that links lead to. --%>
!{java.util.function.UnaryOperator<String> errorId = name -> faulty.indexOf(name) == 0 ? "faulty" : "faulty-" + faulty.indexOf(name);}
!{var buttons = grid.lines().stream().anyMatch(FormTable.Line::removable); var widths = java.util.stream.IntStream.range(0, grid.columns().size()).map(grid::width).toArray();}
<section class="panel capitals edit-grid">
    <div class="panel-head"><h2>${page.t(grid.title())}</h2></div>
    @template.ui.table(label = page.t(grid.title()), content = @`
        <thead>
        <tr>
            <td></td>
            @for(var column : grid.columns())<th>${page.t(column)}</th>@endfor
            @if(buttons)<td></td>@endif
        </tr>
        </thead>
        <tbody>
        @for(var line : grid.lines())
            !{var label = page.t(line.label());}
            <tr data-row="${line.removable() ? label : null}">
                <th scope="row" class="${line.removable() ? "" : "muted"}">
                    ${label}
                    @if(line.error() != null)<div id="${errorId.apply(line.name())}" class="field-error" role="alert">${page.t(line.error())}</div>@endif
                </th>
                @for(int at = 0; at < line.fields().size(); at++)
                    !{var field = line.fields().get(at);}
            <td>@template.programs.field(page = page, field = field, typed = typed.get(field.name()), label = label + ": " + page.t(grid.columns().get(at)), width = widths[at], errorId = errorId.apply(field.name()))</td>
                @endfor
                @if(buttons)
                    <td class="num">
                        @if(line.removable() && grid.kind() == FormTable.Kind.ROWS)
                            <button class="btn btn-quiet btn-sm" name="copy" value="${line.name()}" title="${page.t("drafts.copy-row")}"><i class="bi bi-copy" aria-hidden="true"></i></button>
                            <button class="btn btn-quiet btn-sm" name="remove" value="${line.name()}" title="${page.t("drafts.remove-row")}" data-confirm="${page.t("drafts.remove-sure", label)}"><i class="bi bi-trash" aria-hidden="true"></i></button>
                        @elseif(line.removable() && grid.kind() == FormTable.Kind.RULES)
                <button class="btn btn-quiet btn-sm" name="drop-rule" value="${line.name()}" title="${page.t("drafts.drop")}" data-confirm="${page.t("drafts.drop-rule-sure", grid.title(), label)}"><i class="bi bi-trash" aria-hidden="true"></i></button>
              @elseif(line.removable())
                            <button class="btn btn-quiet btn-sm" name="drop" value="${line.name()}" data-confirm="${page.t("drafts.drop-sure", label)}">${page.t("drafts.drop")}</button>
                        @endif
                    </td>
                @endif
            </tr>
        @endfor
        </tbody>
    `)
</section>
