package org.kvant.web.today;

import java.util.List;
import org.kvant.service.Actor;
import org.kvant.service.today.Board;
import org.kvant.service.today.Boards;
import org.kvant.service.today.Streams;
import org.kvant.store.today.LogStream;
import org.kvant.text.Message;
import org.kvant.web.Access;
import org.kvant.web.Feature;
import org.kvant.web.MenuItem;
import org.kvant.web.Request;
import org.kvant.web.Routes;

public record TodayPages(Boards boards, Streams streams) implements Feature {
    public static final String PATH = "/today";

    /**
     * A firm's day.
     *
     * @param wall whether it fills a screen that nobody works at
     * @param origin the address that a script would send its log to
     */
    public record View(Board board, boolean wall, String origin) {}

    public record Lines(List<Board.Line> lines, boolean wall) {}

    @Override
    public List<MenuItem> menu() {
        Message label = Message.of("today.title");
        return List.of(MenuItem.firm(15, PATH, label), MenuItem.admin(15, PATH, label));
    }

    @Override
    public void declare(Routes routes) {
        routes.get(PATH, Access.SIGNED_IN, this::show);
        routes.post(PATH + "/finish", Access.FIRM, this::finish);
    }

    /** The page asks for itself again, and gets only its board. */
    private void show(Request request) {
        Actor actor = request.actor();
        boolean wall = request.query("wall").isTrue();
        String named = request.query("firm").text();
        if (actor.isAdmin() && named.isEmpty()) {
            request.render(request.isHtmx() ? "today/lines" : "today/firms", new Lines(boards.lines(actor), wall));
        } else {
            View view = new View(boards.of(actor, actor.actingFor(named)), wall, request.absolute("/"));
            request.render(request.isHtmx() ? "today/board" : "today/today", view);
        }
    }

    private void finish(Request request) {
        LogStream ended = streams.finish(request.actor(), request.query("name").required());
        request.redirect("/uploads/" + ended.upload());
    }
}
