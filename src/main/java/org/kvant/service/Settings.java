package org.kvant.service;

import inet.ipaddr.IPAddress;
import java.net.InetAddress;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kvant.input.ReadLimits;
import org.kvant.input.ReadOptions;
import org.kvant.iss.IssServer;
import org.kvant.outgoing.MailServer;

/**
 * All that an operator can set.
 *
 * @param firmQuotaBytes the disk that one firm's stored uploads may take
 * @param cacheBytes the disk that parsed uploads may take, but for those in use
 * @param workers how many of the firms' background jobs run at once; the exchange's files have one more worker
 * @param confirmedOnly whether money that rests on a firm's word alone blocks a close
 */
public record Settings(
        Limits limits,
        long firmQuotaBytes,
        long cacheBytes,
        int workers,
        boolean confirmedOnly,
        Web web,
        Outgoing outgoing) {
    public static final long KB = 1024;
    public static final long GB = KB * KB * KB;
    public static final Settings DEFAULT =
            new Settings(Limits.DEFAULT, 500 * GB, 50 * GB, 3, false, Web.DEFAULT, Outgoing.NONE);

    /** Bounds on one uploaded or imported file. */
    public record Limits(long uploadBytes, long unpackedBytes, int archiveEntries, int lineBytes, int liveOrders) {
        public static final Limits DEFAULT = new Limits(
                8 * GB,
                ReadLimits.DEFAULT.unpackedBytes(),
                ReadLimits.DEFAULT.archiveEntries(),
                ReadLimits.DEFAULT.lineBytes(),
                1_000_000);

        /** These limits as the readers take them. */
        public ReadOptions readOptions(Path scratch) {
            return new ReadOptions(new ReadLimits(unpackedBytes, archiveEntries, lineBytes), scratch);
        }
    }

    /**
     * How the portal meets browsers and scripts.
     *
     * @param publicUrl the address that users type; https makes cookies secure
     * @param trustedProxies the peers whose X-Forwarded-For is believed
     */
    public record Web(
            @Nullable URI publicUrl,
            Set<InetAddress> trustedProxies,
            Duration sessionIdle,
            Duration sessionLife,
            int firmRequestsPerMinute) {
        public static final Web DEFAULT = new Web(null, Set.of(), Duration.ofHours(2), Duration.ofHours(18), 120_000);

        /** A full URL: under the public one, or else under {@code direct}. */
        public String url(String direct, String path) {
            return publicUrl == null ? direct + path : publicUrl.resolve(path).toString();
        }

        public boolean secure() {
            return publicUrl != null && "https".equals(publicUrl.getScheme());
        }
    }

    /**
     * The connections that the portal may open.
     *
     * @param webhookNetworks where webhooks may go besides the public internet
     */
    public record Outgoing(
            @Nullable MailServer mail,
            List<IPAddress> webhookNetworks,
            @Nullable IssServer iss) {
        public static final Outgoing NONE = new Outgoing(null, List.of(), null);
    }

    public Settings withOutgoing(Outgoing changed) {
        return new Settings(limits, firmQuotaBytes, cacheBytes, workers, confirmedOnly, web, changed);
    }

    public Settings withLimits(Limits changed) {
        return new Settings(changed, firmQuotaBytes, cacheBytes, workers, confirmedOnly, web, outgoing);
    }
}
