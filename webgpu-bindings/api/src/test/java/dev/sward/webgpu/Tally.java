package dev.sward.webgpu;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;

/** Makes one thread's random calls, and counts how many of each kind were accepted and how many refused. */
final class Tally {
    /** With {@code -Dtrace=true}, each call is printed and each submit awaited, so that a crash shows its cause. */
    private static final boolean TRACE = Boolean.getBoolean("trace");

    private final Dice dice;
    private final Queue queue;
    private final Map<String, int[]> outcomes;
    private int total;

    Tally(Dice dice, Queue queue, Map<String, int[]> outcomes) {
        this.dice = dice;
        this.queue = queue;
        this.outcomes = outcomes;
    }

    int total() {
        return total;
    }

    void call(String name, Runnable call) {
        trace(name);
        int outcome = 0;
        try {
            call.run();
            if (TRACE && name.equals("submit")) {
                queue.waitForSubmittedWork();
            }
        } catch (Dice.Nothing _) {
            trace("  skipped");
            return;
        } catch (WebGpuException e) {
            trace("  " + e.getMessage().lines().findFirst().orElseThrow());
            outcome = 1;
        }
        total++;
        outcomes.computeIfAbsent(name, _ -> new int[2])[outcome]++;
    }

    <T extends GpuObject> Optional<T> make(String name, Supplier<T> maker) {
        var made = new AtomicReference<T>();
        call(name, () -> made.set(dice.keep(maker.get())));
        return Optional.ofNullable(made.get());
    }

    private static void trace(String line) {
        if (TRACE) {
            System.out.println(line);
        }
    }
}
