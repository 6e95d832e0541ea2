package org.kvant.bundled;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.kvant.program.ProgramVersion;
import org.kvant.program.yaml.ProgramFaults;
import org.kvant.program.yaml.ProgramYaml;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Refusal;

public final class ProgramFiles {
    private ProgramFiles() {}

    private static final class Shipped {
        private static final List<ProgramVersion> VERSIONS = load();
    }

    public static List<ProgramVersion> shipped() {
        return Shipped.VERSIONS;
    }

    /** Only the named ones, for parsing all would be a tenth of a large evaluation. A file is named after its program. */
    public static List<ProgramVersion> shipped(Set<String> ids) {
        List<ProgramVersion> versions = new ArrayList<>();
        for (String id : ids) {
            String name = "/programs/" + id + ".yaml";
            try (InputStream file = ProgramYaml.isCode(id) ? ProgramFiles.class.getResourceAsStream(name) : null) {
                if (file == null) {
                    return shipped();
                }
                versions.add(ProgramYaml.readVersion(name, ProgramYaml.decode(file.readAllBytes()), 1));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return versions;
    }

    /** Several files may be versions of one program, each with its own {@code effective_from}. */
    public static List<ProgramVersion> in(Path folder) {
        List<Path> files;
        try (Stream<Path> listed = Files.list(folder)) {
            files = listed.filter(file -> file.toString().matches("(?is).*\\.ya?ml"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new Refusal(Place.of(folder.toString()), Message.of("program.no-programs"));
        }
        if (files.isEmpty()) {
            throw new Refusal(Place.of(folder.toString()), Message.of("program.no-programs"));
        }
        List<ProgramVersion> versions = new ArrayList<>();
        for (ProgramVersion read : readAll(files)) {
            Path file = files.get(versions.size());
            int number = 1;
            for (int index = 0; index < versions.size(); index++) {
                ProgramVersion other = versions.get(index);
                if (other.program().id().equals(read.program().id())) {
                    number++;
                    if (Objects.equals(other.effectiveFrom(), read.effectiveFrom())) {
                        throw new Refusal(
                                Place.of(file.toString()),
                                Message.of(
                                        "program.version-twice", read.program().id(), files.get(index)));
                    }
                }
            }
            versions.add(new ProgramVersion(number, read.effectiveFrom(), read.yaml(), read.program()));
        }
        return List.copyOf(versions);
    }

    private static List<ProgramVersion> readAll(List<Path> files) {
        List<ProgramVersion> versions = new ArrayList<>();
        List<Refusal> faults = new ArrayList<>();
        for (Path file : files) {
            try {
                versions.add(ProgramYaml.readVersion(file.toString(), text(file), 1));
            } catch (Refusal refusal) {
                faults.addAll(ProgramFaults.in(refusal));
            }
        }
        if (!faults.isEmpty()) {
            throw new ProgramFaults(faults);
        }
        return versions;
    }

    private static String text(Path file) {
        try {
            return ProgramYaml.decode(Files.readAllBytes(file));
        } catch (Refusal undecodable) {
            throw new Refusal(Place.of(file.toString()), undecodable.reason());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<ProgramVersion> load() {
        try {
            URI folder = Objects.requireNonNull(ProgramFiles.class.getResource("/programs"))
                    .toURI();
            if (!folder.getScheme().equals("jar")) {
                return in(Path.of(folder));
            }
            try (FileSystem jar = FileSystems.newFileSystem(folder, Map.of())) {
                return in(jar.getPath("/programs"));
            }
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("The jar's programs cannot be read", e);
        }
    }
}
