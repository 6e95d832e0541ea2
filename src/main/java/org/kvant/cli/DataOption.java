package org.kvant.cli;

import java.nio.file.Path;
import picocli.CommandLine.Option;

final class DataOption {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            required = true,
            defaultValue = "${env:KVANT_DATA}",
            description = "The portal's data folder.")
    Path folder;
}
