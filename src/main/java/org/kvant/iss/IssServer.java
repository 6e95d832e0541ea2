package org.kvant.iss;

import java.net.URI;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where ISS is.
 *
 * @param url what the queries' paths are added to, such as https://iss.moex.com/iss
 * @param token the key of the exchange's paid gateway
 */
public record IssServer(URI url, @Nullable String token) {
    private static final Set<String> LOOPBACK = Set.of("localhost", "127.0.0.1", "[::1]");

    public IssServer {
        if (!url.toString().matches("https?://[^?#@]+")
                || url.getHost() == null
                || url.getPort() > Character.MAX_VALUE) {
            throw new IllegalArgumentException(
                    "--iss-url must be like https://iss.moex.com/iss, with no user, password or query in it");
        }
        if (token != null && !token.matches("[!-~]+")) {
            throw new IllegalArgumentException("KVANT_ISS_TOKEN must be one word of printable ASCII");
        }
        if (token != null && url.getScheme().equals("http") && !LOOPBACK.contains(url.getHost())) {
            throw new IllegalArgumentException("KVANT_ISS_TOKEN is sent only over https, or to this machine");
        }
    }

    URI resolve(String query) {
        return URI.create(url.toString().replaceFirst("/*$", "/") + query);
    }

    /** Without the token. */
    @Override
    public String toString() {
        return url.toString();
    }
}
