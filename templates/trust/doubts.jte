@import java.util.function.UnaryOperator
@param org.kvant.web.Page page
@param org.kvant.trust.Review review
@param java.time.YearMonth month
@param UnaryOperator<String> names
@param boolean deciding
!{var action = "/admin/months/" + month + "/rulings"; var shown = Math.min(review.doubts().size(), 100);}
<div id="doubts">
    @template.ui.panel(title = page.t("trust.doubts-and-differences"), flush = true, actions = @`@template.ui.exports(page = page, table = "doubts")`, content = @`
        @if(review.doubts().isEmpty() && review.rulings().isEmpty())
            @template.ui.empty(icon = "check2-circle", title = page.t("closing.clear.doubts"))
        @else
            <ul class="doubts">
                @for(var doubt : review.doubts().subList(0, shown))
                    @template.trust.doubt(page = page, doubt = doubt, names = names, content = @`
                        @if(deciding)
                            <form class="ruling" method="post" action="${page.form(action).action()}">
                                <input type="hidden" name="_csrf" value="${page.csrfToken()}">
                                <input type="hidden" name="firm" value="${doubt.firm()}">
                                <input type="hidden" name="key" value="${doubt.key()}">
                                <input class="form-control form-control-sm" name="reason" required maxlength="500" autocomplete="off" placeholder="${page.t("trust.reason")}" aria-label="${page.t("trust.reason")}">
                                <button class="btn btn-quiet btn-sm" name="setAside" value="false">${page.t("trust.accept")}</button>
                                @if(doubt.kind().canBeSetAside())
                                    <button class="btn btn-danger btn-sm" name="setAside" value="true">${page.t("trust.set-aside")}</button>
                                @endif
                            </form>
                            <p class="muted small">${page.t(doubt.kind().remedy())}</p>
                        @endif
                    `)
                @endfor
                @if(shown < review.doubts().size())
                    <li class="muted"><span></span>${page.t("trust.more-doubts", review.doubts().size() - shown)}</li>
                @endif
                @for(var ruling : review.rulings())
                    @template.trust.doubt(page = page, doubt = ruling.doubt(), names = names, content = @`
                        <div class="ruling">
                            <span class="tag ${ruling.setAside() ? "tag-bad" : "tag-good"}">${page.t(ruling.verdict())}</span>
                            <span class="typed">${ruling.reason()}</span>
                            <span class="muted">${page.formats().moment(ruling.madeAt())}@if(page.actor().isAdmin()), ${page.t(ruling.madeBy())}@endif</span>
                            @if(deciding)@template.ui.button(page = page, action = action + "/" + ruling.id() + "/take-back", label = page.t("trust.take-back"))@endif
                        </div>
                    `)
                @endfor
            </ul>
        @endif
    `)
</div>
