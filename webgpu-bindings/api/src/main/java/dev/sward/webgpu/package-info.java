/**
 * WebGPU, under the names of its specification. {@link dev.sward.webgpu.Gpu#open()} opens a device.
 *
 * <p>A mistake throws a {@link dev.sward.webgpu.WebGpuException} on the thread that made it, and leaves the device
 * usable. {@link dev.sward.webgpu.GpuObject} has the rules for closing objects and for sharing them between threads.
 * Descriptors are immutable: what the specification requires is a parameter of their {@code of} method, and each setter
 * returns a copy.
 *
 * <p>The enums grow with WebGPU, so a {@code switch} over one needs a {@code default}, and an ordinal means nothing.
 */
package dev.sward.webgpu;
