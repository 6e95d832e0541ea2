@param org.kvant.web.Page page
@param String title
@param boolean wall
<div class="page-header ${wall ? "wall" : ""}">
    <h1>${title}</h1>
    <a class="btn btn-quiet btn-sm" href="${page.urlWith("wall", wall ? null : "true")}">${page.t(wall ? "today.leave-wall" : "today.wall")}</a>
</div>
