package org.kvant.web;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.compression.Gzip;
import io.javalin.config.JavalinConfig;
import io.javalin.config.SizeUnit;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpResponseException;
import io.javalin.util.JavalinBindException;
import io.javalin.util.JavalinException;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.kvant.service.Settings;
import org.kvant.text.Message;
import org.kvant.text.Refusal;
import org.slf4j.LoggerFactory;

/** The HTTP server around a list of features. */
public final class Portal implements AutoCloseable {
    private static final long LARGEST_FORM_BYTES = 4 * Settings.KB * Settings.KB;
    /** The default level costs a heat map more time than rendering it. */
    private static final int GZIP_LEVEL = 2;

    private static final Duration GRACE = Duration.ofSeconds(8);
    private static final String REQUEST = Request.class.getName();

    private final Site site;
    private final List<Route> routes;
    private final Javalin server;

    public Portal(Site site, Guard guard, MeterRegistry metrics, Path scratch, List<Feature> features) {
        this.site = site;
        Routes declared = new Routes();
        features.forEach(feature -> feature.declare(declared));
        routes = declared.all();
        server = Javalin.create(config -> {
            configureServer(config, scratch);
            serveAssets(config);
            addRoutes(config, guard, new RequestLog(metrics));
        });
    }

    /** Port 0 takes any free one. */
    public Portal start(String host, int port) {
        try {
            server.start(host, port);
        } catch (JavalinBindException e) {
            throw new Refusal(Message.of("portal.cannot-listen", host + ":" + port));
        }
        return this;
    }

    public int port() {
        return server.port();
    }

    public List<Route> routes() {
        return routes;
    }

    /** What the server itself holds, for the test that nothing bypasses {@link #routes}. */
    List<String> registered() {
        return server.unsafe.internalRouter.allHttpHandlers().stream()
                .map(parsed -> parsed.endpoint)
                .filter(endpoint -> endpoint.method.isHttpMethod() && !endpoint.method.equals(HandlerType.HEAD))
                .map(endpoint -> endpoint.method.name() + " " + endpoint.path)
                .toList();
    }

    /** Takes no new request, and gives those under way a few seconds to finish. */
    @Override
    public void close() {
        try {
            server.stop();
        } catch (JavalinException unfinished) {
            LoggerFactory.getLogger(Portal.class).warn("Stopped with requests still under way");
        }
    }

    /** With room for a form's other fields. The service that takes a file holds it to the exact limit. */
    static long largestMultipart(Settings settings) {
        return settings.limits().uploadBytes() + LARGEST_FORM_BYTES;
    }

    private void configureServer(JavalinConfig config, Path scratch) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.startup.startupWatcherEnabled = false;
        config.http.defaultContentType = "text/plain; charset=utf-8";
        config.http.compressionStrategy = new CompressionStrategy(null, new Gzip(GZIP_LEVEL));
        config.http.maxRequestSize = LARGEST_FORM_BYTES;
        long largest = largestMultipart(site.settings());
        config.jetty.multipartConfig.cacheDirectory(scratch.toString());
        config.jetty.multipartConfig.maxInMemoryFileSize(64, SizeUnit.KB);
        config.jetty.multipartConfig.maxFileSize(largest, SizeUnit.BYTES);
        config.jetty.multipartConfig.maxTotalRequestSize(largest, SizeUnit.BYTES);
        config.jetty.modifyServer(jetty -> {
            jetty.insertHandler(new GracefulHandler());
            jetty.setStopTimeout(GRACE.toMillis());
        });
    }

    private static void serveAssets(JavalinConfig config) {
        Map.of("/static", "/static", "/webjars", "META-INF/resources/webjars")
                .forEach((path, directory) -> config.staticFiles.add(files -> {
                    files.hostedPath = path;
                    files.directory = directory;
                    files.headers = Map.of("Cache-Control", "public, max-age=31536000, immutable");
                    // Jetty would serve nothing from a class path that lies behind a symbolic link.
                    files.aliasCheck = (alias, resource) -> true;
                }));
    }

    private void addRoutes(JavalinConfig config, Guard guard, RequestLog log) {
        config.routes.before(context -> {
            RequestLog.begin(context);
            SecurityHeaders.set(context, site.settings().web().secure());
        });
        config.routes.after(LingeringClose::announce);
        config.requestLogger.http((context, millis) -> {
            log.end(requestOf(context), millis);
            LingeringClose.finish(context);
        });
        for (Route route : routes) {
            config.routes.addHttpHandler(
                    HandlerType.findOrCreate(route.method()), route.path(), context -> run(route, guard, context));
            if (route.method().equals("GET")) {
                // Left to itself, Javalin answers any HEAD with 200.
                config.routes.head(route.path(), context -> run(route, guard, context));
            }
        }
        config.routes.exception(Exception.class, (failure, context) -> Failures.answer(requestOf(context), failure));
        config.routes.exception(
                HttpResponseException.class, (failure, context) -> Failures.answer(requestOf(context), failure));
    }

    private void run(Route route, Guard guard, Context context) throws IOException {
        RequestLog.matched(context, route);
        SecurityHeaders.forbidCaching(context);
        Request request = requestOf(context);
        if (guard.admits(route, request)) {
            route.handler().handle(request);
        }
    }

    private Request requestOf(Context context) {
        return Objects.requireNonNull(context.attributeOrCompute(REQUEST, any -> new Request(context, site)));
    }
}
