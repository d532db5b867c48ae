package dev.sward.webgpu;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Makes random calls, valid and not, in rounds that each have a new device. The property: every call returns or throws
 * a {@link WebGpuException}, the device then still computes, and closing it leaves no native object alive.
 */
final class RandomCalls {
    private static final int CALLS_PER_ROUND = 2500;

    private final Dice dice;
    private final Tally calls;
    private final RandomResourceCalls resources;
    private final RandomCommands commands;

    private RandomCalls(Dice dice, Kit kit, Device stranger, Map<String, int[]> tally) {
        this.dice = dice;
        var make = new RandomObjects(dice, kit, stranger);
        calls = new Tally(dice, kit.queue, tally);
        resources = new RandomResourceCalls(dice, calls, make, kit.queue);
        commands = new RandomCommands(dice, calls, make, resources, kit);
    }

    /** Takes the first seed, the number of calls and the number of threads that share each round's objects. */
    public static void main(String[] args) throws InterruptedException {
        long firstSeed = Long.parseLong(args[0]);
        int threads = Integer.parseInt(args[2]);
        Map<String, int[]> tally = new ConcurrentHashMap<>();
        Thread.setDefaultUncaughtExceptionHandler((_, failure) -> {
            failure.printStackTrace(System.out);
            Runtime.getRuntime().halt(1);
        });
        try (Gpu gpu = Kit.openGpu();
                Gpu other = Gpu.open()) {
            Map<String, Long> idle = gpu.instance().liveObjects();
            for (int round = 0; round < Math.ceilDiv(Long.parseLong(args[1]), CALLS_PER_ROUND); round++) {
                System.out.println("seed " + (firstSeed + round));
                playRound(gpu, other, firstSeed + round, threads, tally);
                if (!gpu.instance().liveObjects().equals(idle)) {
                    throw new AssertionError("leaked: " + gpu.instance().liveObjects() + ", not " + idle);
                }
            }
        }
        new TreeMap<>(tally)
                .forEach((name, counts) -> System.out.println("call " + name + " " + counts[0] + " " + counts[1]));
    }

    private static void playRound(Gpu gpu, Gpu other, long seed, int threads, Map<String, int[]> tally)
            throws InterruptedException {
        var features =
                DeviceDescriptor.defaults().optionalFeatures(seed % 4 == 0 ? new FeatureName[0] : FeatureName.values());
        try (Device device = gpu.adapter().requestDevice(features);
                Device stranger = (seed % 2 == 0 ? gpu : other).adapter().requestDevice()) {
            var kit = new Kit(device);
            Map<Class<?>, List<GpuObject>> pools = new ConcurrentHashMap<>();
            List<Thread> players = new ArrayList<>();
            for (int i = 0; i < threads; i++) {
                var player = new RandomCalls(new Dice(seed * threads + i, pools), kit, stranger, tally);
                players.add(Thread.ofPlatform().start(() -> player.play(CALLS_PER_ROUND / threads)));
            }
            for (Thread player : players) {
                player.join();
            }
            kit.proveUsable();
        }
    }

    private void play(int budget) {
        while (calls.total() < budget) {
            dice.shuffleOdds();
            switch (dice.below(8)) {
                case 0, 1, 2 -> resources.create();
                case 3, 4 -> resources.move();
                case 5 -> resources.spoil();
                default -> {
                    if (dice.below(4) == 0) {
                        commands.bundle();
                    } else {
                        commands.encode();
                    }
                }
            }
        }
    }
}
