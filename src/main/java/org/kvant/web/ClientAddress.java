package org.kvant.web;

import io.javalin.http.Context;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Collections;
import java.util.Set;
import java.util.regex.Pattern;

/** The client's network address: the peer's own, unless the peer is a trusted proxy. */
final class ClientAddress {
    private static final Pattern LITERAL = Pattern.compile("[0-9a-fA-F:.]{2,45}");

    private ClientAddress() {}

    static String of(Context context, Set<InetAddress> trustedProxies) {
        String peer = context.req().getRemoteAddr();
        if (trustedProxies.isEmpty() || !trustedProxies.contains(parse(peer))) {
            return peer;
        }
        // Only the last entry is the proxy's own word; the client may have sent the others.
        String forwarded = String.join(",", Collections.list(context.req().getHeaders("X-Forwarded-For")));
        String last = forwarded.substring(forwarded.lastIndexOf(',') + 1).strip();
        return LITERAL.matcher(last).matches() ? last : peer;
    }

    private static InetAddress parse(String literal) {
        try {
            return InetAddress.getAllByName(literal)[0];
        } catch (UnknownHostException e) {
            throw new IllegalStateException(e);
        }
    }
}
