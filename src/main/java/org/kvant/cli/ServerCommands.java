package org.kvant.cli;

import java.util.List;

/** The commands that run and look after a portal. */
final class ServerCommands {
    static final List<Class<?>> ALL = List.of(
            ServeCommand.class, TokenCommand.class, ResetCommand.class, BackupCommand.class, RestoreCommand.class);

    private ServerCommands() {}
}
