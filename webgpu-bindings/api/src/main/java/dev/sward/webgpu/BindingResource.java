package dev.sward.webgpu;

/**
 * What a bind group can hold. A buffer is bound whole, and a texture through its {@link Texture#view() default view}.
 * Later releases may add kinds.
 */
public sealed interface BindingResource permits Buffer, BufferBinding, Sampler, Texture, TextureView, BindingArray {}
