package org.kvant.cli;

import java.net.InetAddress;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kvant.service.Settings;
import org.kvant.service.Settings.Web;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** Every setting of a running portal. A flag wins over its environment variable. */
final class PortalOptions {
    @Option(
            names = "--public-url",
            paramLabel = "URL",
            converter = Origin.class,
            defaultValue = "${env:KVANT_PUBLIC_URL}",
            description = "The address that users type. With https, cookies are secure and HSTS is sent.")
    private @Nullable URI publicUrl;

    @Option(
            names = "--trusted-proxies",
            paramLabel = "IP",
            split = ",",
            defaultValue = "${env:KVANT_TRUSTED_PROXIES}",
            description = "The proxies whose X-Forwarded-For is believed (default: none).")
    private @Nullable List<InetAddress> trustedProxies;

    @Option(
            names = "--session-idle-minutes",
            paramLabel = "N",
            converter = Quantities.Count.class,
            defaultValue = "${env:KVANT_SESSION_IDLE_MINUTES}",
            description = "A session ends after so long unused (default: 120).")
    private @Nullable Integer idleMinutes;

    @Option(
            names = "--session-hours",
            paramLabel = "N",
            converter = Quantities.Count.class,
            defaultValue = "${env:KVANT_SESSION_HOURS}",
            description = "A session ends so long after signing in (default: 18).")
    private @Nullable Integer sessionHours;

    @Option(
            names = "--firm-requests-per-minute",
            paramLabel = "N",
            converter = Quantities.Count.class,
            defaultValue = "${env:KVANT_FIRM_REQUESTS_PER_MINUTE}",
            description = "For all of one firm's users and tokens together (default: 120000).")
    private @Nullable Integer requestsPerMinute;

    @Option(
            names = "--firm-quota",
            paramLabel = "SIZE",
            converter = Quantities.Bytes.class,
            defaultValue = "${env:KVANT_FIRM_QUOTA}",
            description = "The disk that one firm's stored uploads may take (default: 500GB).")
    private @Nullable Long firmQuota;

    @Option(
            names = "--cache-size",
            paramLabel = "SIZE",
            converter = Quantities.Bytes.class,
            defaultValue = "${env:KVANT_CACHE_SIZE}",
            description = "The disk that parsed uploads may take, but for those in use (default: 50GB).")
    private @Nullable Long cacheSize;

    @Option(
            names = "--workers",
            paramLabel = "N",
            converter = Quantities.Count.class,
            defaultValue = "${env:KVANT_WORKERS}",
            description = "How many of the firms' background jobs run at once (default: 3).")
    private @Nullable Integer workers;

    @Option(
            names = "--confirmed-only",
            defaultValue = "${env:KVANT_CONFIRMED_ONLY:-false}",
            description = "Refuse to close a month while money rests on a firm's word alone.")
    private boolean confirmedOnly;

    @Mixin
    private OutgoingOptions outgoing;

    @Mixin
    private LimitOptions limits;

    static final class Origin implements ITypeConverter<URI> {
        @Override
        public URI convert(String text) {
            if (!text.matches("https?://[^/?#@\\s]+/?")) {
                throw new TypeConversionException(
                        "'" + text + "' is not an address such as https://kvant.example, with no path");
            }
            return URI.create(text).resolve("/");
        }
    }

    Settings settings() {
        Web web = new Web(
                publicUrl,
                trustedProxies == null ? Web.DEFAULT.trustedProxies() : Set.copyOf(trustedProxies),
                idleMinutes == null ? Web.DEFAULT.sessionIdle() : Duration.ofMinutes(idleMinutes),
                sessionHours == null ? Web.DEFAULT.sessionLife() : Duration.ofHours(sessionHours),
                Objects.requireNonNullElse(requestsPerMinute, Web.DEFAULT.firmRequestsPerMinute()));
        return new Settings(
                limits.limits(),
                Objects.requireNonNullElse(firmQuota, Settings.DEFAULT.firmQuotaBytes()),
                Objects.requireNonNullElse(cacheSize, Settings.DEFAULT.cacheBytes()),
                Objects.requireNonNullElse(workers, Settings.DEFAULT.workers()),
                confirmedOnly,
                web,
                outgoing.outgoing());
    }
}
