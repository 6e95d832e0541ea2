package org.kvant.cli;

import java.nio.file.Path;
import org.kvant.store.Backup;
import org.kvant.text.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "restore", description = "Makes a new data folder from a backup, checking every file's hash.")
final class RestoreCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "BACKUP", description = "A folder that backup wrote.")
    private Path backup;

    @Mixin
    private DataOption data;

    @Override
    public void run() {
        int files = Backup.restore(backup, data.folder);
        spec.commandLine().getOut().println(Message.of("folder.restored", files, data.folder));
    }
}
