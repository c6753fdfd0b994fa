// Where a kit's images go, and what the machine needs for them.
import type { Config } from '../../machine/config';
import { DRIVE_COUNTS } from '../../machine/drives/fitted-units';
import { MAX_MEMORY_K } from '../../machine/processors';
import type { Kit } from '../../media/drives/kit';
import { numberOf, plattersIn, unitsOf } from '../../media/drives/units';
import type { DriveImage } from '../../media/files/identify';
import { counted } from '../../media/phrases';

export interface Plan {
  config: Config;
  mounts: { unit: string; image: DriveImage }[];
}

/** The published XVM/RSX serves this many besides the console's. */
const RSX_TELETYPES = 4;

/** The published monitors were built for 32K, and XVM/DOS for 128K: those on DECtape for the LP09, the rest for the LP15. */
function monitorConfig(config: Config, { kind, system }: DriveImage): Config {
  const xvm = system?.xvm ?? false;
  return {
    ...config,
    ...{ eae: true, api: true, protect: true, relocate: xvm, xvm, clock: true, pc15: true, printer: true },
    fp15: xvm || config.fp15,
    lp09: kind === 'dt',
    memoryK: Math.max(xvm ? MAX_MEMORY_K : 32, config.memoryK),
    dectapes: Math.max(2, config.dectapes),
    teletypes: Math.max(xvm ? RSX_TELETYPES : system?.secondTeletype ? 1 : 0, config.teletypes),
  };
}

/** A system takes unit 0, which its monitor keeps for itself. Other images take empty drives while there are any. */
export function planFor(kit: Kit, present: Config, occupied: readonly string[], booted?: DriveImage): Plan {
  const plan: Plan = { config: booted ? monitorConfig(present, booted) : { ...present }, mounts: [] };
  for (const image of booted ? [booted, ...kit.images.filter((other) => other !== booted)] : kit.images) {
    const reserved = (unit: string): boolean => booted !== undefined && image !== booted && unit === 'dt0';
    const open = unitsOf(image.kind).filter((unit) => !reserved(unit) && !plan.mounts.some((on) => on.unit === unit));
    const unit = (image === booted ? undefined : open.find((one) => !occupied.includes(one))) ?? open.at(0);
    if (unit === undefined) continue;
    plan.mounts.push({ unit, image });
    const count = DRIVE_COUNTS[image.kind];
    if (image.kind === 'rf') plan.config.platters = plattersIn(image.medium.length);
    else plan.config[count] = Math.max(plan.config[count], numberOf(unit) + 1);
  }
  return plan;
}

const printerOf = ({ lp09 }: Config): string => `the ${lp09 ? 'LP09' : 'LP15'} line printer`;

const mappingOf = ({ xvm }: Config): string => (xvm ? "the XM15's memory management" : 'no relocation');

const NEEDS: [keyof Config, (config: Config) => string][] = [
  ['memoryK', ({ memoryK }) => `${memoryK}K of memory`],
  ['eae', () => 'the EAE'],
  ['api', () => 'the API'],
  ['protect', () => 'memory protection'],
  ['relocate', mappingOf],
  ['xvm', mappingOf],
  ['fp15', () => 'the FP15 for floating point'],
  ['clock', () => 'the clock'],
  ['pc15', () => 'the fast reader and punch'],
  ['dectapes', ({ dectapes }) => counted(dectapes, 'DECtape transport')],
  ['platters', ({ platters }) => `a DECdisk of ${counted(platters, 'platter')}`],
  ['packs', ({ packs }) => counted(packs, 'disk pack drive')],
  ['magtapes', ({ magtapes }) => counted(magtapes, 'magnetic tape transport')],
  ['printer', printerOf],
  ['lp09', printerOf],
  ['teletypes', ({ teletypes }) => (teletypes === 1 ? 'a second Teletype' : `${teletypes} more Teletypes`)],
];

export const changesIn = (present: Config, planned: Config): string[] => [
  ...new Set(NEEDS.filter(([name]) => present[name] !== planned[name]).map(([, describe]) => describe(planned))),
];
