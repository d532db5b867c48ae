package dev.sward.webgpu;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Random arguments, most of them reasonable, and pools of the objects that earlier calls made. */
final class Dice {
    private static final int POOL_SIZE = 6;
    private static final int[] ODD_INTS = {
        -1, 0, 1, 2, 3, 4, 5, 7, 8, 9, 16, 17, 33, 255, 256, 4097, 65_536, Integer.MAX_VALUE, Integer.MIN_VALUE
    };
    private static final long[] ODD_LONGS = {
        -1,
        -4,
        0,
        1,
        2,
        4,
        6,
        8,
        12,
        252,
        256,
        260,
        1024,
        1028,
        1L << 32,
        Long.MAX_VALUE,
        Long.MAX_VALUE - 255,
        Long.MIN_VALUE
    };
    private static final float[] ODD_FLOATS = {-1, 0, 0.5f, 1, 2, 1e30f, -1e30f, Float.NaN, Float.POSITIVE_INFINITY};
    private static final String[] TEXTS = {"", "name", "a\0b", "\uD800", "é😀", "x".repeat(5000), "%s\n"};

    /** Thrown when a call needs an object of a kind that does not exist yet. */
    static final class Nothing extends RuntimeException {
        private static final long serialVersionUID = 1;

        Nothing() {
            super(null, null, false, false);
        }
    }

    private final SplittableRandom random;
    private final Map<Class<?>, List<GpuObject>> pools;
    private int oddOneIn = 12;

    Dice(long seed, Map<Class<?>, List<GpuObject>> pools) {
        this.random = new SplittableRandom(seed);
        this.pools = pools;
    }

    /** Sets how rare odd arguments are. Long valid stretches need them rare; single calls need them often. */
    void shuffleOdds() {
        oddOneIn = of(4, 12, 60);
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    boolean flip() {
        return random.nextBoolean();
    }

    boolean odd() {
        return below(oddOneIn) == 0;
    }

    @SafeVarargs
    final <T> T of(T... choices) {
        return choices[below(choices.length)];
    }

    <T> T mostly(T usual, T[] others) {
        return odd() ? of(others) : usual;
    }

    int anInt(int usual) {
        return odd() ? ODD_INTS[below(ODD_INTS.length)] : usual;
    }

    /** A count of work for the GPU: a huge one is valid, and only slow. */
    int work(int usual) {
        return Math.min(anInt(usual), 9);
    }

    long aLong(long usual) {
        return odd() ? ODD_LONGS[below(ODD_LONGS.length)] : usual;
    }

    float aFloat(float usual) {
        return odd() ? ODD_FLOATS[below(ODD_FLOATS.length)] : usual;
    }

    String text() {
        return of(TEXTS);
    }

    <E> E[] some(E[] all) {
        List<E> chosen = Stream.of(all).filter(_ -> below(3) == 0).toList();
        return chosen.toArray(Arrays.copyOf(all, 0));
    }

    /** Adds an object to its pool, and closes the one that it displaces. */
    <T extends GpuObject> T keep(T object) {
        List<GpuObject> pool = pools.computeIfAbsent(object.getClass(), _ -> new ArrayList<>());
        GpuObject displaced = null;
        synchronized (pool) {
            pool.add(object);
            if (pool.size() > POOL_SIZE) {
                displaced =
                        pool.stream().filter(GpuObject::isClosed).findFirst().orElse(pool.getFirst());
                pool.remove(displaced);
            }
        }
        if (displaced != null) {
            displaced.close();
        }
        return object;
    }

    /** An object of this kind: usually an open one that fits, sometimes any. */
    <T extends GpuObject> T pick(Class<T> kind, Predicate<T> fits) {
        List<GpuObject> pool = pools.computeIfAbsent(kind, _ -> new ArrayList<>());
        List<T> all;
        synchronized (pool) {
            all = pool.stream().map(kind::cast).toList();
        }
        List<T> candidates = odd()
                ? all
                : all.stream()
                        .filter(object -> !object.isClosed() && fits.test(object))
                        .toList();
        if (candidates.isEmpty()) {
            throw new Nothing();
        }
        return candidates.get(below(candidates.size()));
    }

    <T extends GpuObject> T pick(Class<T> kind) {
        return pick(kind, _ -> true);
    }

    Buffer buffer(BufferUsage usage) {
        return pick(Buffer.class, buffer -> buffer.usage().contains(usage));
    }

    QuerySet queries(QueryType type) {
        return pick(QuerySet.class, set -> set.type() == type);
    }
}
