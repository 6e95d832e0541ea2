package org.kvant.web;

import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.config.SizeUnit;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpResponseException;
import io.javalin.util.JavalinBindException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.kvant.service.Core;
import org.kvant.service.Settings;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** The HTTP server around a list of features. */
public final class Portal implements AutoCloseable {
    private static final long LARGEST_FORM_BYTES = 4 * Settings.KB * Settings.KB;
    private static final String REQUEST = Request.class.getName();

    private final Site site;
    private final List<Route> routes;
    private final Javalin server;

    private Portal(Core core, List<Feature> features) {
        site = Site.of(core, features);
        Routes declared = new Routes();
        features.forEach(feature -> feature.declare(declared));
        routes = declared.all();
        server = Javalin.create(config -> {
            configureServer(config, core);
            serveAssets(config);
            addRoutes(config, new Guard(core));
        });
    }

    /** Port 0 takes any free one. */
    public static Portal start(Core core, List<Feature> features, String host, int port) {
        Portal portal = new Portal(core, features);
        try {
            portal.server.start(host, port);
        } catch (JavalinBindException e) {
            throw new Refusal(Message.of("portal.cannot-listen", host + ":" + port));
        }
        return portal;
    }

    public int port() {
        return server.port();
    }

    public List<Route> routes() {
        return routes;
    }

    @Override
    public void close() {
        server.stop();
    }

    private static void configureServer(JavalinConfig config, Core core) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.startup.startupWatcherEnabled = false;
        config.http.defaultContentType = "text/plain; charset=utf-8";
        config.http.maxRequestSize = LARGEST_FORM_BYTES;
        long uploadBytes = core.settings().limits().uploadBytes();
        config.jetty.multipartConfig.cacheDirectory(core.folder().tmp().toString());
        config.jetty.multipartConfig.maxInMemoryFileSize(64, SizeUnit.KB);
        config.jetty.multipartConfig.maxFileSize(uploadBytes, SizeUnit.BYTES);
        config.jetty.multipartConfig.maxTotalRequestSize(uploadBytes + LARGEST_FORM_BYTES, SizeUnit.BYTES);
    }

    private static void serveAssets(JavalinConfig config) {
        Map.of("/static", "/static", "/webjars", "META-INF/resources/webjars")
                .forEach((path, directory) -> config.staticFiles.add(files -> {
                    files.hostedPath = path;
                    files.directory = directory;
                    files.headers = Map.of("Cache-Control", "public, max-age=31536000, immutable");
                    files.aliasCheck = (alias, resource) -> true;
                }));
    }

    private void addRoutes(JavalinConfig config, Guard guard) {
        config.routes.before(SecurityHeaders::set);
        for (Route route : routes) {
            config.routes.addHttpHandler(HandlerType.findOrCreate(route.method()), route.path(), context -> {
                Request request = requestOf(context);
                if (guard.admits(route, request)) {
                    route.handler().handle(request);
                }
            });
        }
        config.routes.exception(Exception.class, (failure, context) -> Failures.answer(requestOf(context), failure));
        config.routes.exception(
                HttpResponseException.class, (failure, context) -> Failures.answer(requestOf(context), failure));
    }

    private Request requestOf(Context context) {
        return Objects.requireNonNull(context.attributeOrCompute(REQUEST, any -> new Request(context, site)));
    }
}
