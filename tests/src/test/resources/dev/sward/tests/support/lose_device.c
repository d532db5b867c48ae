// Stands in front of the real wgpu-native, and has it lose the device once the file $LOSE_DEVICE_AT exists.
// Every other function is found in the real library, which this one is linked against.
#define _GNU_SOURCE
#include <dlfcn.h>
#include <stdlib.h>
#include <unistd.h>

void wgpuDeviceDestroy(void *device);

void *wgpuDeviceCreateCommandEncoder(void *device, const void *descriptor) {
    void *(*real)(void *, const void *) = dlsym(RTLD_NEXT, "wgpuDeviceCreateCommandEncoder");
    if (access(getenv("LOSE_DEVICE_AT"), F_OK) == 0) {
        wgpuDeviceDestroy(device);
    }
    return real(device, descriptor);
}
