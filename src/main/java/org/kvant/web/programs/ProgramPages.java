package org.kvant.web.programs;

import java.util.ArrayList;
import java.util.List;
import org.kvant.service.Actor;
import org.kvant.service.programs.Drafts;
import org.kvant.service.programs.PublishedPrograms;
import org.kvant.text.Bilingual;
import org.kvant.text.Message;
import org.kvant.web.Access;
import org.kvant.web.Choice;
import org.kvant.web.Export;
import org.kvant.web.Feature;
import org.kvant.web.MenuItem;
import org.kvant.web.Page;
import org.kvant.web.Request;
import org.kvant.web.Routes;

/** The list of programs and drafts, where a draft begins, and the firms' notices. */
public record ProgramPages(PublishedPrograms published, Drafts drafts) implements Feature {
    public record View(List<PublishedPrograms.Entry> programs, List<Drafts.Opened> drafts, List<Choice> sources) {}

    @Override
    public void declare(Routes routes) {
        routes.get("/programs", Access.SIGNED_IN, this::list);
        routes.get("/admin/drafts", Access.ADMIN, request -> request.redirect("/programs"));
        routes.form("/admin/drafts", Access.ADMIN, this::startNew, this::list);
        routes.post(
                "/admin/programs/{id}/versions/{number}/draft",
                Access.ADMIN,
                request -> request.redirect(ProgramUrls.draft(drafts.startFrom(
                        request.actor(),
                        request.path("id").text(),
                        request.path("number").asInt()))));
        routes.get(
                "/notices",
                Access.SIGNED_IN,
                request -> request.render("programs/notices", published.notices(request.actor())));
    }

    @Override
    public List<MenuItem> menu() {
        Message label = Message.of("programs.title");
        return List.of(MenuItem.firm(70, "/programs", label), MenuItem.admin(30, "/programs", label));
    }

    private void list(Request request) {
        Actor actor = request.actor();
        List<PublishedPrograms.Entry> programs = published.list(actor);
        List<Drafts.Opened> open = actor.isAdmin() ? drafts.list(actor) : List.of();
        if (Export.wanted(request, "drafts")) {
            Export.send(request, "drafts", ProgramExports.drafts(open));
        } else if (Export.wanted(request)) {
            Export.send(request, "programs", ProgramExports.programs(programs));
        } else {
            Page page = request.page();
            List<Choice> sources = new ArrayList<>(List.of(new Choice("", page.t("drafts.template"))));
            programs.forEach(entry -> sources.add(
                    new Choice(entry.program().id(), page.t(entry.program().name()))));
            request.render("programs/list", new View(programs, open, sources));
        }
    }

    private void startNew(Request request) {
        Bilingual name =
                new Bilingual(request.form("ru").text(), request.form("en").text());
        request.redirect(ProgramUrls.draft(drafts.startNew(
                request.actor(),
                request.form("id").required(),
                name,
                request.form("source").text())));
    }
}
