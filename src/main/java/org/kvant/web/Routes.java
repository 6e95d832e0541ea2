package org.kvant.web;

import java.util.ArrayList;
import java.util.List;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** The only way to add a route, so that none is without an access rule. A browser's POST is checked for CSRF. */
public final class Routes {
    private final List<Route> declared = new ArrayList<>();

    Routes() {}

    public void get(String path, Access access, Handler handler) {
        declared.add(new Route("GET", path, access, handler));
    }

    /** A Refusal becomes an error page, or JSON for a script. */
    public void post(String path, Access access, Handler handler) {
        declared.add(new Route("POST", path, access, HeldPosts.around(handler)));
    }

    /** On a Refusal, {@code page} is shown again, with the error in place and the input kept: see {@link Form}. */
    public void form(String path, Access access, Handler action, Handler page) {
        post(path, access, request -> {
            try {
                if (request.form(HeldPosts.AMEND).isPresent()) {
                    throw new Refusal(Message.of("portal.amend"));
                }
                action.handle(request);
            } catch (Refusal refusal) {
                request.refuse(refusal);
                page.handle(request);
            }
        });
    }

    List<Route> all() {
        return List.copyOf(declared);
    }
}
