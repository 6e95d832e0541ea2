@param org.kvant.web.Page page
@param java.util.List<String> names
<%-- A small file of each kind, from static/examples/. --%>
<p class="actions muted m-0 examples">
  ${page.t("upload.examples")}
  @for(var name : names)
    <a href="${page.asset("examples/" + name + ".csv")}" download="${name}.csv">${page.t("upload.example." + name)}</a>
  @endfor
</p>
