package org.kvant.outgoing;

import inet.ipaddr.IPAddress;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.apache.commons.codec.digest.HmacAlgorithms;
import org.apache.commons.codec.digest.HmacUtils;
import org.apache.hc.client5.http.DnsResolver;
import org.apache.hc.client5.http.SystemDefaultDnsResolver;
import org.apache.hc.client5.http.classic.methods.HttpPost;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.routing.DefaultRoutePlanner;
import org.apache.hc.core5.http.ContentType;
import org.apache.hc.core5.http.io.entity.StringEntity;
import org.apache.hc.core5.util.Timeout;

/** Posts JSON, signed as the Standard Webhooks specification has it. */
public record Webhooks(List<IPAddress> allowed) {
    private static final String SECRET_PREFIX = "whsec_";
    private static final int SECRET_BYTES = 32;
    private static final int LONGEST_URL = 2_000;
    private static final int DEADLINE_SECONDS = 15;
    private static final SecureRandom RANDOM = new SecureRandom();

    public static boolean isAddress(String text) {
        try {
            URI url = new URI(text);
            return text.length() <= LONGEST_URL
                    && text.matches("https?://[!-~]+")
                    && url.getHost() != null
                    && url.getUserInfo() == null
                    && url.getPort() <= Character.MAX_VALUE;
        } catch (URISyntaxException e) {
            return false;
        }
    }

    public static String newSecret() {
        byte[] key = new byte[SECRET_BYTES];
        RANDOM.nextBytes(key);
        return SECRET_PREFIX + Base64.getEncoder().encodeToString(key);
    }

    static String signature(String secret, String id, long epochSecond, String body) {
        byte[] key = Base64.getDecoder().decode(secret.substring(SECRET_PREFIX.length()));
        return "v1,"
                + Base64.getEncoder()
                        .encodeToString(new HmacUtils(HmacAlgorithms.HMAC_SHA_256, key)
                                .hmac(id + "." + epochSecond + "." + body));
    }

    /** Throws unless the answer is 2xx. A redirect is not followed, and no body is read. */
    public void post(String url, String secret, String id, Instant now, String body) throws IOException {
        HttpPost post = new HttpPost(url);
        post.setHeader("webhook-id", id);
        post.setHeader("webhook-timestamp", now.getEpochSecond());
        post.setHeader("webhook-signature", signature(secret, id, now.getEpochSecond(), body));
        post.setEntity(new StringEntity(body, ContentType.APPLICATION_JSON));
        CompletableFuture.delayedExecutor(DEADLINE_SECONDS, TimeUnit.SECONDS, Runnable::run)
                .execute(post::cancel);
        try (CloseableHttpClient client = client()) {
            int status = client.executeOpen(null, post, null).getCode();
            post.cancel();
            if (status / 100 != 2) {
                throw new IOException("HTTP " + status);
            }
        }
    }

    /** The addresses that are checked are those connected to, so a name cannot change its answer in between. */
    private CloseableHttpClient client() throws IOException {
        Networks networks = Networks.ofThisMachine(allowed);
        DnsResolver guarded = new SystemDefaultDnsResolver() {
            @Override
            public InetAddress[] resolve(String host) throws UnknownHostException {
                InetAddress[] addresses = super.resolve(host);
                if (!Arrays.stream(addresses).allMatch(networks::admit)) {
                    throw new UnknownHostException(
                            host + " is not a public address, and the operator has not allowed it");
                }
                return addresses;
            }
        };
        return BoundedHttp.client(guarded, Timeout.ofSeconds(DEADLINE_SECONDS))
                .setRoutePlanner(new DefaultRoutePlanner(null))
                .disableContentCompression()
                .build();
    }
}
