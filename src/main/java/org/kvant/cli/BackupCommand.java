package org.kvant.cli;

import java.nio.file.Path;
import org.kvant.store.Backup;
import org.kvant.store.DataFolder;
import org.kvant.text.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "backup", description = "Copies the database and the uploads to a folder. The portal may be running.")
final class BackupCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "BACKUP", description = "A new or empty folder.")
    private Path backup;

    @Mixin
    private DataOption data;

    @Override
    public void run() {
        int files = Backup.write(DataFolder.existing(data.folder), backup);
        spec.commandLine().getOut().println(Message.of("folder.backed-up", files, backup));
    }
}
