package dev.sward.showcase.run.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.sward.showcase.cli.AdapterOptions;
import dev.sward.showcase.cli.ErrorReporter;
import dev.sward.showcase.run.load.Program;
import dev.sward.showcase.run.play.CompiledShader;
import dev.sward.showcase.run.play.Moment;
import dev.sward.showcase.run.play.Player;
import dev.sward.showcase.run.play.UserInput;
import dev.sward.showcase.run.sandbox.Protocol.Reply;
import dev.sward.showcase.run.sandbox.Protocol.Request;
import dev.sward.webgpu.DeviceLostException;
import dev.sward.webgpu.Gpu;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Base64;
import java.util.Locale;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The child process, in which a shader may crash or hang. It answers once when its GPU is open, then once a request. */
final class Worker {
    private record Playing(CompiledShader shader, Player player) {}

    private @Nullable Gpu gpu;
    private @Nullable Playing playing;

    public static void main(String[] args) throws IOException {
        Locale.setDefault(Locale.ROOT);
        var worker = new Worker();
        // This thread only listens, so that it notices the parent's end even while a shader hangs the other.
        var gpuThread = Executors.newSingleThreadExecutor();
        var lines = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        try {
            var adapter = Protocol.JSON.fromJson(lines.readLine(), AdapterOptions.class);
            gpuThread.execute(() -> answer(() -> worker.open(adapter)));
            lines.lines()
                    .forEach(line -> gpuThread.execute(
                            () -> answer(() -> worker.serve(Protocol.JSON.fromJson(line, Request.class)))));
        } finally {
            Runtime.getRuntime().halt(0);
        }
    }

    private static void answer(Supplier<Reply> work) {
        Reply reply;
        try {
            reply = work.get();
        } catch (RuntimeException | LinkageError | VirtualMachineError e) {
            reply = new Reply(ErrorReporter.describe(e), "", e instanceof DeviceLostException);
        }
        System.out.writeBytes(("\n" + Protocol.MARK + Protocol.JSON.toJson(reply) + "\n").getBytes(UTF_8));
        System.out.flush();
    }

    private Reply open(AdapterOptions adapter) {
        gpu = Gpu.open(CompiledShader.generous(adapter.gpuOptions()));
        return Reply.DONE;
    }

    private Reply serve(Request request) {
        switch (request.verb()) {
            case VALIDATE ->
                requireNonNull(gpu).device().createShaderModule(request.wgsl()).close();
            case LOAD -> load(requireNonNull(gpu), requireNonNull(request.program()));
            case DRAW -> draw(requireNonNull(playing), Moment.fixed(request.frame(), request.seconds()));
            case UNLOAD -> unload();
            case READ -> {
                return new Reply(
                        null,
                        Base64.getEncoder()
                                .encodeToString(
                                        requireNonNull(playing).player().read().rgba()),
                        false);
            }
        }
        return Reply.DONE;
    }

    private void load(Gpu on, Program program) {
        unload();
        var shader = new CompiledShader(on.device(), program);
        try {
            playing = new Playing(shader, new Player(on, shader));
        } catch (RuntimeException e) {
            shader.close();
            throw e;
        }
    }

    private static void draw(Playing what, Moment now) {
        Program program = what.shader().program();
        what.player().begin(now, new UserInput(program.size()), program.parameters());
        what.player().draw(0, program.size().height());
    }

    private void unload() {
        if (playing != null) {
            playing.player().close();
            playing.shader().close();
            playing = null;
        }
    }
}
