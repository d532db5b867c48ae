package dev.sward.webgpu;

import java.util.Locale;

/** Every way in which the API refuses a call: the exception's type and its words, which follow the object's name. */
enum Diagnostic {
    // Reported by wgpu.
    INVALID(Kind.VALIDATION, "%s"),
    OUT_OF_MEMORY(Kind.MEMORY, "the GPU is out of memory"),
    DEVICE_LOST(Kind.LOST, "the device is lost; close it and request another"),

    // Ownership and state.
    CLOSED(Kind.STATE, "used after it was %s"),
    FOREIGN(Kind.VALIDATION, "%s belongs to another %s"),
    WRONG_THREAD(Kind.STATE, "belongs to thread \"%s\", which created it"),
    PASS_OPEN(Kind.STATE, "%s is still open; end it first"),
    IN_LOG_HANDLER(Kind.STATE, "called by a log handler, while wgpu is in the middle of another call"),
    INTERRUPTED(Kind.STATE, "interrupted while waiting for the GPU"),

    // Tracked uses.
    USES_ENDED(Kind.STATE, "uses %s, which was %s"),
    USES_MAPPED(Kind.STATE, "uses %s, which is mapped or has a map pending; unmap it first"),
    LISTED_TWICE(Kind.VALIDATION, "listed twice in one submit"),
    QUERY_OPEN(Kind.VALIDATION, "ended while a pipeline statistics query was open"),
    QUERY_UNWRITTEN(Kind.VALIDATION, "resolves query %d of %s, which no submitted command has written"),

    // Arguments.
    TOO_SMALL(Kind.VALIDATION, "%s must be at least %d, not %d"),
    TOO_LARGE(Kind.VALIDATION, "%s must be at most %d, not %d"),
    NEGATIVE(Kind.VALIDATION, "the counts and indices of %s must not be negative"),
    MISALIGNED(Kind.VALIDATION, "%s must be a multiple of %d, not %d"),
    OUT_OF_RANGE(Kind.VALIDATION, "%d bytes at offset %d do not fit in %s, which has %d"),
    MISSING_USAGE(Kind.VALIDATION, "%s was created without the usage %s"),

    NO_PIPELINE(Kind.VALIDATION, "no pipeline is set; call setPipeline first"),
    NO_DEBUG_GROUP(Kind.VALIDATION, "popDebugGroup has no pushDebugGroup to match"),
    NO_ATTACHMENT(Kind.VALIDATION, "needs a colour or depth-stencil attachment"),
    NOT_COLOR_TARGET(Kind.VALIDATION, "%s cannot be the format of a colour target"),
    NOT_RESOLVABLE(Kind.VALIDATION, "the resolve target %s is not a 2D view"),
    NO_IMMEDIATES(
            Kind.VALIDATION, "the %s stage reads var<immediate> data, so it needs a layout with an immediateSize"),
    NO_DEPTH(Kind.VALIDATION, "depth cannot be written to %s, which has none"),
    MIXED_ARRAY(Kind.VALIDATION, "a binding array needs one or more whole buffers, samplers or views, all of one kind"),
    NOT_COPYABLE(Kind.VALIDATION, "aspect %s of the format %s cannot be copied"),
    WRONG_LENGTH(Kind.VALIDATION, "takes %d bytes, not %d"),

    // Mapping.
    ALREADY_MAPPED(Kind.STATE, "already mapped, or a map is pending"),
    NOT_MAPPED(Kind.STATE, "not mapped"),
    OUTSIDE_MAPPING(Kind.VALIDATION, "%d bytes at offset %d lie outside the %d mapped at offset %d"),
    MAP_FAILED(Kind.STATE, "the map did not complete: %s"),
    MAPPING_IN_USE(Kind.STATE, "cannot be unmapped while native code or I/O is using its mapped range"),

    // Adapters and devices.
    NO_ADAPTER(
            Kind.UNAVAILABLE,
            "no graphics adapter%s was found; install or update a driver (Mesa's lavapipe needs no GPU)"),
    NO_SUCH_ADAPTER(Kind.UNAVAILABLE, "no adapter matches \"%s\"; there are: %s"),
    UNSUPPORTED_FEATURE(Kind.UNAVAILABLE, "%s lacks the feature %s"),
    UNSUPPORTED_LIMIT(Kind.UNAVAILABLE, "%s cannot set %s to %d; its best is %d"),
    LATE_QUERY(Kind.UNAVAILABLE, "Mesa 22's lavapipe needs this query to begin before the pass sets a pipeline"),
    GL_MULTISAMPLING(Kind.UNAVAILABLE, "on GL, the only usage of a multisampled texture can be RENDER_ATTACHMENT"),
    MANY_UNIFORMS(
            Kind.UNAVAILABLE,
            "Mesa 22's lavapipe corrupts memory with more than %d uniform buffers in the %s stage; make the rest var<storage>"),
    NO_DEVICE(Kind.UNAVAILABLE, "%s"),

    // Surfaces.
    NO_SURFACE(Kind.STATE, "opened without a surface; pass one to GpuOptions.surface"),
    NULL_WINDOW(Kind.VALIDATION, "the window or its display is null"),
    WRONG_PLATFORM(Kind.UNAVAILABLE, "%s windows cannot be drawn to on %s with the backends %s"),
    WRONG_DISPLAY(Kind.VALIDATION, "the window is not on the display that the instance was created for"),
    CANNOT_PRESENT(Kind.UNAVAILABLE, "%s cannot present to it: the window is gone, or the backend does not support it"),
    UNSUPPORTED_SETTING(Kind.VALIDATION, "the %s %s is not supported; it has %s"),
    NOT_CONFIGURED(Kind.STATE, "not configured"),
    FRAME_HELD(Kind.STATE, "its current texture is still held; present or close that first"),
    NO_FRAME(Kind.STATE, "has no current texture to present"),
    FRAME_DESTROYED(Kind.STATE, "a surface's texture cannot be destroyed; present or close it");

    private enum Kind {
        VALIDATION,
        STATE,
        UNAVAILABLE,
        MEMORY,
        LOST
    }

    private final Kind kind;
    private final String words;

    Diagnostic(Kind kind, String words) {
        this.kind = kind;
        this.words = words;
    }

    WebGpuException about(GpuObject object, Object... details) {
        return about(object.subject(), details);
    }

    WebGpuException about(Subject subject, Object... details) {
        String message = subject + ": " + String.format(Locale.ROOT, words, details);
        return switch (kind) {
            case VALIDATION -> new ValidationException(message, subject.label());
            case STATE -> new GpuStateException(message, subject.label());
            case UNAVAILABLE -> new GpuUnavailableException(message, subject.label());
            case MEMORY -> new GpuOutOfMemoryException(message, subject.label());
            case LOST -> new DeviceLostException(message, subject.label());
        };
    }
}
