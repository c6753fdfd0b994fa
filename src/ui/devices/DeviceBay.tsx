/** The peripherals that only some machines have. */
export function DeviceBay() {
  return null;
}
