package org.kvant.web.notice;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.kvant.service.Actor;
import org.kvant.service.notice.Inbox;
import org.kvant.store.access.User;
import org.kvant.store.notice.Choices;
import org.kvant.store.notice.Letter;
import org.kvant.store.notice.Notice;
import org.kvant.store.notice.Topic;
import org.kvant.text.Message;
import org.kvant.web.Access;
import org.kvant.web.Feature;
import org.kvant.web.Pager;
import org.kvant.web.Request;
import org.kvant.web.Routes;

public record NoticePages(Inbox inbox) implements Feature {
    private static final int PAGE_SIZE = 50;

    public record View(List<Notice> notices, Pager pager, Choices choices, List<Letter> undelivered) {}

    @Override
    public long unread(User user) {
        return inbox.notices().countUnseen(user.id());
    }

    @Override
    public void declare(Routes routes) {
        routes.get(Inbox.PATH, Access.SIGNED_IN, this::show);
        routes.form(Inbox.PATH, Access.SIGNED_IN, this::choose, this::show);
        routes.post(Inbox.PATH + "/test", Access.SIGNED_IN, request -> {
            inbox.test(request.actor());
            request.done(Message.of("notice.test-sent"), Inbox.PATH);
        });
    }

    private void show(Request request) {
        Actor user = request.actor();
        Pager pager = Pager.of(request, PAGE_SIZE, inbox.count(user));
        request.render(
                "notice/notices",
                new View(
                        inbox.read(user, pager.offset(), PAGE_SIZE),
                        pager,
                        inbox.choices(user),
                        inbox.undelivered(user)));
    }

    private void choose(Request request) {
        List<String> ticked = request.form("topic").all();
        Inbox.Wishes wishes = new Inbox.Wishes(
                Arrays.stream(Topic.values())
                        .filter(topic -> ticked.contains(topic.code()))
                        .collect(Collectors.toSet()),
                request.actor().isAdmin()
                        ? Choices.DEFAULT.minutes()
                        : request.form("minutes").asInt(),
                request.page().language(),
                request.form("email").text(),
                request.form("webhook").text(),
                request.form("new-secret").isPresent());
        inbox.choose(request.actor(), wishes).ifPresent(secret -> request.reveal(Message.of("notice.secret"), secret));
        request.done(Message.of("notice.saved"), Inbox.PATH);
    }
}
