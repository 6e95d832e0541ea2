@import org.kvant.service.monthend.closing.Register.Stage
@param org.kvant.web.Page page
@param Stage stage
<span class="tag ${stage == Stage.CLOSED ? "tag-good" : stage == Stage.ENDED ? "tag-warn" : "tag-info"}">${page.t(stage.label())}</span>
