// The bootstraps as programs of the tape library, with their sources.
import type { CatalogueEntry } from '../catalogue';
import decdisk from './decdisk.mac?raw';
import dectape from './dectape.mac?raw';
import { BOOTSTRAPS } from './index';

export const BOOTSTRAP_ENTRIES: CatalogueEntry[] = [
  {
    ...BOOTSTRAPS.dt0,
    id: 'dectape',
    source: dectape,
    group: 'Systems',
    needs: ['eae'],
    howToUse: 'It needs 32K and a system tape on DECtape unit 0. With none there, it halts or waits.',
  },
  {
    ...BOOTSTRAPS.rf,
    id: 'decdisk',
    source: decdisk,
    group: 'Systems',
    needs: ['eae', 'clock'],
    howToUse: 'It needs 32K and a DOS-15 image on the DECdisk. With none there, it halts or waits.',
  },
];
