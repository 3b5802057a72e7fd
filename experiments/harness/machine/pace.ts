const ZEROS = new Uint8Array(2 ** 18);

/** The times in ms of a fixed search, 1 ms in all, which show how fast the machine is. Being native, it needs no warm-up. */
export function paces(): number[] {
  return Array.from({ length: 16 }, () => {
    const begun = performance.now();
    ZEROS.indexOf(1);
    return performance.now() - begun;
  });
}
