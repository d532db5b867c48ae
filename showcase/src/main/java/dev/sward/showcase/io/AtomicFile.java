package dev.sward.showcase.io;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.SYNC;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadLocalRandom;

/** Replaces files whole or not at all, whether the disk fills or the user presses Ctrl-C. */
public final class AtomicFile {
    private static final Semaphore TURN = new Semaphore(1, true);

    /** The drafts on the disk. Only the holder of the turn uses this. */
    private static final Set<Path> drafts = new HashSet<>();

    static {
        // The JVM's exit waits for a step that has begun, and lets no other begin.
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            TURN.acquireUninterruptibly();
            List.copyOf(drafts).forEach(AtomicFile::discard);
        }));
    }

    private AtomicFile() {}

    /** Files that belong together: none replaces an old one until all are written. Closing drops what is left. */
    public static final class Batch implements AutoCloseable {
        /** A file as the user named it, where its links lead, and its new content beside that. */
        private record Entry(Path name, Path place, Path draft) {}

        private final List<Entry> entries = new ArrayList<>();

        /** Writes a file's draft, or throws a {@link FileFailure}. */
        public void add(Path file, byte[] bytes) {
            checkWritable(file);
            try {
                if (!Files.exists(file)) {
                    draft(file, file, bytes);
                } else if (Files.isRegularFile(file)) {
                    draft(file, file.toRealPath(), bytes);
                } else {
                    // A pipe or a device must stay what it is.
                    Files.write(file, bytes);
                }
            } catch (IOException e) {
                throw cannotWrite(file, e);
            }
        }

        private void draft(Path name, Path place, byte[] bytes) throws IOException {
            Path draft = place.resolveSibling(
                    ".sward-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
            entries.add(new Entry(name, place, draft));
            TURN.acquireUninterruptibly();
            try {
                drafts.add(draft);
                Files.write(draft, bytes, CREATE_NEW, SYNC);
                var old = Files.getFileAttributeView(place, PosixFileAttributeView.class);
                if (old != null && Files.exists(place)) {
                    Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
                }
            } finally {
                TURN.release();
            }
        }

        /** Puts every draft in its place. */
        public void commit() {
            inTurn(() -> entries.forEach(entry -> {
                try {
                    Files.move(entry.draft(), entry.place(), ATOMIC_MOVE);
                } catch (IOException e) {
                    throw cannotWrite(entry.name(), e);
                }
            }));
        }

        @Override
        public void close() {
            inTurn(() -> entries.forEach(entry -> discard(entry.draft())));
        }
    }

    /** Fails as {@link #write} would, as far as that can be known beforehand. */
    public static void checkWritable(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(file)) {
            throw cannotWrite(file, "it is a folder");
        }
        if (!Files.isDirectory(folder)) {
            throw cannotWrite(file, "there is no folder " + folder);
        }
        if (!Files.isWritable(Files.exists(file) ? file : folder)) {
            throw cannotWrite(file, "permission denied");
        }
    }

    /** Writes the bytes, or throws a {@link FileFailure} and leaves the old file as it was. */
    public static void write(Path file, byte[] bytes) {
        try (var batch = new Batch()) {
            batch.add(file, bytes);
            batch.commit();
        }
    }

    private static void inTurn(Runnable step) {
        TURN.acquireUninterruptibly();
        try {
            step.run();
        } finally {
            TURN.release();
        }
    }

    private static void discard(Path draft) {
        drafts.remove(draft);
        try {
            Files.deleteIfExists(draft);
        } catch (IOException _) {
            // It is only litter, and whatever went wrong before matters more.
        }
    }

    private static FileFailure cannotWrite(Path file, String reason) {
        return new FileFailure(message(file, reason));
    }

    private static FileFailure cannotWrite(Path file, IOException cause) {
        return new FileFailure(message(file, FileFailure.reason(cause)), cause);
    }

    private static String message(Path file, String reason) {
        return "Cannot write " + file + ": " + reason + ".";
    }
}
