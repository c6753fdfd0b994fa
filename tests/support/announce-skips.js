// Says once, before the tests, why any will be skipped.
import { lacksShared, lacksSimh, sharedPath } from './needs.js';

export default function announceSkips() {
  if (lacksShared) console.warn(`Tests of DEC's software are skipped: there are no images in ${sharedPath('media')}.`);
  if (lacksSimh) console.warn("Live comparisons with SIMH are skipped: `pdp15` is not installed (Debian's simh).");
}
