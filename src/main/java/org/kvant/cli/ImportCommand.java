package org.kvant.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.concurrent.Callable;
import org.kvant.app.Application;
import org.kvant.app.UploadWiring;
import org.kvant.input.ReadOptions;
import org.kvant.reference.Workspace;
import org.kvant.service.Actor;
import org.kvant.service.Settings;
import org.kvant.store.DataFolder;
import org.kvant.store.upload.Upload;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "import",
        description =
                "Loads a workspace's reference data, firms, participants and reports into a portal's data, running or not.",
        sortOptions = false)
final class ImportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "WORKSPACE", description = "A folder of reference data, participants and reports.")
    private Path folder;

    @Mixin
    private DataOption data;

    @Mixin
    private LimitOptions limits;

    @Override
    public Integer call() {
        Workspace workspace;
        try (ScratchFolder scratch = new ScratchFolder()) {
            workspace = read(limits.limits().readOptions(scratch.path()));
        }
        try (Application application =
                Application.open(data.folder, Settings.DEFAULT.withLimits(limits.limits()), Clock.systemUTC())) {
            UploadWiring wiring = application.uploads();
            List<Upload> queued = wiring.importer().load(Actor.SYSTEM, workspace);
            application.finishJobs();
            List<Upload> rejected = queued.stream()
                    .map(upload -> wiring.uploads().get(Actor.SYSTEM, upload.id()))
                    .filter(upload -> upload.status() != Upload.Status.ACCEPTED)
                    .toList();
            PrintWriter out = spec.commandLine().getOut();
            out.printf(
                    "Imported %d contracts, %d prices and %d participants; %d of %d reports accepted.%n",
                    workspace.market().contracts().all().size(),
                    workspace.market().prices().all().size(),
                    workspace.participants().size(),
                    queued.size() - rejected.size(),
                    queued.size());
            workspace.notices().forEach(notice -> out.println(Main.printable(notice.sentence())));
            rejected.forEach(upload ->
                    spec.commandLine().getErr().println(Main.printable(upload.firm() + ": " + upload.error())));
            return rejected.isEmpty() ? 0 : Main.REFUSED;
        }
    }

    /** A workspace that is refused must not leave a new data folder behind. */
    private Workspace read(ReadOptions options) {
        if (!Files.isRegularFile(new DataFolder(data.folder).database())) {
            return Workspace.read(folder, options);
        }
        try (Application application = Application.open(data.folder, Settings.DEFAULT, Clock.systemUTC())) {
            return Workspace.read(folder, application.shared().optionNeeds().now(), options);
        }
    }
}
