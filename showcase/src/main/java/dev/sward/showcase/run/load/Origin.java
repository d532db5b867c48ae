package dev.sward.showcase.run.load;

import dev.sward.wgsl.ShaderLibrary;
import dev.sward.wgsl.Source;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** Where a shader and the files beside it come from. */
public interface Origin {
    String fileName();

    /** The words after {@code sward} that run it. */
    List<String> command();

    Source read(WatchedFiles files);

    ShaderLibrary neighbours(WatchedFiles files);

    /** Where its channels' pictures may be. */
    default List<Path> folders() {
        return List.of();
    }

    /** Whether it is known to be sound, and need not be tried in a child process. */
    default boolean isTrusted() {
        return false;
    }

    /** The file's name without its extension. */
    default String stem() {
        return fileName().replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    /** A user's file. */
    record File(Path path) implements Origin {
        @Override
        public String fileName() {
            return String.valueOf(path.getFileName());
        }

        @Override
        public List<String> command() {
            return List.of("run", path.toString());
        }

        @Override
        public Source read(WatchedFiles files) {
            return Source.read(files.watch(path));
        }

        @Override
        public ShaderLibrary neighbours(WatchedFiles files) {
            return files.folder(folders().getFirst());
        }

        @Override
        public List<Path> folders() {
            return List.of(Objects.requireNonNullElse(path.getParent(), Path.of("")));
        }
    }
}
