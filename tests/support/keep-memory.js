// Each new machine or page takes megabytes. Handing those back to the system and asking again is slow in a virtual machine.

const MB = 2 ** 20;
const MALLOC = { mmap_threshold: 32 * MB, trim_threshold: 512 * MB, top_pad: 16 * MB, hugetlb: 1 };

/** For every process that this one starts, where the C library is GNU's. */
export function keepMemory() {
  process.env.GLIBC_TUNABLES ??= Object.entries(MALLOC)
    .map(([name, value]) => `glibc.malloc.${name}=${value}`)
    .join(':');
}
