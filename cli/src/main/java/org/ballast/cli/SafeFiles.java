package org.ballast.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ballast.cli.common.CommandFailure;
import org.ballast.formats.InvalidInputException;
import org.ballast.formats.files.StudyFiles;

/** Writes files so that none is ever seen half-written, and so that a failure leaves earlier ones as they were. */
final class SafeFiles {
    /** Writes a file's contents. */
    interface Contents {
        void writeTo(OutputStream out) throws IOException;
    }

    private SafeFiles() {}

    /** Fails now, and not after a long run, if the folder cannot be made or written to. */
    static void checkWritable(Path folder) {
        Path existing = folder.toAbsolutePath();
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
            throw new InvalidInputException(
                    folder.toString(),
                    0,
                    existing + " is not a folder that can be written to; choose another with --out");
        }
    }

    static void writeAll(Path folder, Map<String, byte[]> files) {
        write(inFolder(folder, files));
    }

    static Map<Path, Contents> inFolder(Path folder, Map<String, byte[]> files) {
        Map<Path, Contents> all = new LinkedHashMap<>();
        files.forEach((name, bytes) -> all.put(folder.resolve(name), out -> out.write(bytes)));
        return all;
    }

    /** Contents that are written as UTF-8 text. */
    static Contents text(Consumer<Writer> rows) {
        return out -> {
            try (Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8))) {
                rows.accept(text);
            }
        };
    }

    /** Writes each beside its place, and moves them in only when all are complete. */
    static void write(Map<Path, Contents> files) {
        Map<Path, Path> drafts = new LinkedHashMap<>();
        try {
            for (Map.Entry<Path, Contents> file : files.entrySet()) {
                Path target = file.getKey().toAbsolutePath();
                if (Files.exists(target) && !Files.isRegularFile(target)) {
                    throw new InvalidInputException(
                            file.getKey().toString(),
                            0,
                            "this is not a plain file, so it cannot be replaced; choose another place with --out");
                }
                Path draft = Files.createDirectories(requireNonNull(target.getParent()))
                        .resolve("." + target.getFileName() + "."
                                + ProcessHandle.current().pid());
                drafts.put(draft, target);
                draft.toFile().deleteOnExit();
                try (OutputStream out = Files.newOutputStream(draft)) {
                    file.getValue().writeTo(out);
                }
            }
            for (Map.Entry<Path, Path> draft : drafts.entrySet()) {
                Files.move(draft.getKey(), draft.getValue(), StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException | UncheckedIOException e) {
            throw new CommandFailure(
                    "Cannot write the output (" + e.getMessage()
                            + "); check the folder's permissions and free space, or choose another with --out.",
                    e);
        } finally {
            drafts.keySet().forEach(draft -> draft.toFile().delete());
        }
    }

    /** Where the results of a file of settings go, unless the user names a folder. */
    static Path resultsFolder(Path settings) {
        return Path.of("ballast-results", String.valueOf(settings.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", ""));
    }

    /** Refuses targets of which one is the file of settings, or a file that it names. */
    static void checkNotInputs(Stream<Path> targets, Path settings, Collection<String> named) {
        List<Path> inputs = Stream.concat(
                        Stream.of(settings), named.stream().map(name -> StudyFiles.locate(settings, name)))
                .toList();
        for (Path target : targets.toList()) {
            if (inputs.stream().anyMatch(input -> isSameFile(target, input))) {
                throw new InvalidInputException(
                        target.toString(),
                        0,
                        "this is an input, and the output would replace it; choose another place with --out");
            }
        }
    }

    /** The file system is asked, since links and letter case give one file many paths. */
    private static boolean isSameFile(Path target, Path input) {
        try {
            // Folders on the way are made before writing, so a path such as new/../x can reach a file only then.
            return Files.isSameFile(
                    Files.exists(target) ? target : target.toAbsolutePath().normalize(), input);
        } catch (IOException notThere) {
            return false;
        }
    }
}
