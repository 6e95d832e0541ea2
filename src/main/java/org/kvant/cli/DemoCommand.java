package org.kvant.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.kvant.app.Application;
import org.kvant.demo.Demo;
import org.kvant.demo.LiveSession;
import org.kvant.demo.MadeUpExchange;
import org.kvant.market.MoscowTime;
import org.kvant.service.Settings;
import org.kvant.service.upload.Samples;
import org.kvant.store.DataFolder;
import org.kvant.text.Formats;
import org.kvant.text.Language;
import org.kvant.text.Message;
import org.kvant.web.access.DemoLogin;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "demo", description = "Runs the portal on loopback with a made-up exchange, in a throwaway folder.")
final class DemoCommand implements Runnable {
    private static final String HOST = "127.0.0.1";

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--port",
            paramLabel = "N",
            converter = Quantities.Port.class,
            defaultValue = "8080",
            description = "The port; 0 takes any free one (default: 8080).")
    private int port;

    @Override
    public void run() {
        PrintWriter out = spec.commandLine().getOut();
        out.println("Making up two months of trading...");
        try (ScratchFolder scratch = new ScratchFolder()) {
            Clock clock = Demo.clock(Clock.systemUTC());
            DataFolder folder = DataFolder.create(scratch.path().resolve("data"));
            Path workspace = scratch.path().resolve("workspace");
            Path samples = new Samples(folder).of(Demo.VISITOR.id());
            CompletableFuture<MadeUpExchange> written =
                    CompletableFuture.supplyAsync(() -> Demo.write(workspace, samples, MoscowTime.today(clock)));
            Application application = Application.openAsServer(folder.root(), Settings.DEFAULT, clock);
            scratch.closeFirst(application::close);
            application.startJobs();
            MadeUpExchange madeUp = written.join();
            Demo.load(application, workspace);
            application.finishJobs();
            List<DemoLogin> logins = List.of(
                    new DemoLogin(Demo.VISITOR.id(), Demo.PASSWORD, Message.of("demo.visitor", Demo.VISITOR.name())),
                    new DemoLogin(Demo.RIVAL.id(), Demo.PASSWORD, Message.of("demo.rival", Demo.RIVAL.name())),
                    new DemoLogin(Demo.ADMIN, Demo.PASSWORD, Message.of("demo.admin")));
            application.serve(HOST, port, logins);
            application.warmUpSoon();
            LiveSession session = new LiveSession(madeUp, application.today().streams(), clock);
            session.step();
            application.chores().repeat("The demo's session", Duration.ofSeconds(1), session::step);
            out.printf("Kvant is at http://%s:%d/%n", HOST, application.portal().port());
            logins.forEach(login -> out.printf(
                    "  login: %-6s password: %s   (%s)%n", login.login(), login.password(), login.description()));
            out.printf(
                    "%s has yet to upload its last trading day. The files are on its Uploads page, and in%n  %s%n",
                    Demo.VISITOR.id(), samples);
            out.printf(
                    "The demo's clock says %s. A session is being played on the Today page.%n",
                    Formats.of(Language.EN).moment(clock.instant()));
            out.println("Ctrl-C stops the demo and deletes its data.");
            new CountDownLatch(1).await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
