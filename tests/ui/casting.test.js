import { expect, test } from 'vitest';
import { cast } from '../../src/ui/shell/casting';

const NOW = 100_000;
const worked = (secondsAgo, leavesOutput = true) => ({ at: NOW - 1000 * secondsAgo, leavesOutput });

const shown = ({ work = {}, ...scene }) =>
  cast({
    ...{ now: NOW, available: ['Teletype', 'Tape', 'Disk', 'Printer', 'Display', 'Memory'], shown: [], pinned: [] },
    ...{ task: [], holdsTask: false, begunAt: 0, wanted: [], wantedAt: 0, alone: false },
    ...{ capacity: 2, most: 3, cramped: false, fillers: ['Teletype', 'Tape'], fallback: 'Teletype' },
    ...scene,
    work: new Map(Object.entries(work)),
  });

test.each([
  ['a first visit has the paper and the reader', {}, ['Teletype', 'Tape']],
  [
    'what is empty gives way to a device at work',
    { work: { Teletype: worked(9), Disk: worked(0) } },
    ['Teletype', 'Disk'],
  ],
  [
    'a printout stays, though the disk worked after it',
    { work: { Teletype: worked(3), Printer: worked(5), Disk: worked(4, false) } },
    ['Teletype', 'Printer'],
  ],
  [
    "the last program's devices give way to the next one's",
    { task: ['Teletype'], begunAt: NOW - 1, work: { Display: worked(5), Printer: worked(4) }, fillers: [] },
    ['Teletype'],
  ],
  [
    'of those at work, the ones on the stage stay',
    { shown: ['Printer', 'Display'], work: { Disk: worked(0), Printer: worked(1), Display: worked(2) } },
    ['Printer', 'Display'],
  ],
  [
    'a printer that starts takes the place of the disk that feeds it',
    { shown: ['Teletype', 'Disk'], work: { Teletype: worked(1), Disk: worked(0, false), Printer: worked(0) } },
    ['Teletype', 'Printer'],
  ],
  [
    'a printout that is being read does not give way to the disk',
    { shown: ['Teletype', 'Printer'], work: { Teletype: worked(1), Disk: worked(0, false), Printer: worked(6) } },
    ['Teletype', 'Printer'],
  ],
  [
    'an old printout does',
    { shown: ['Teletype', 'Printer'], work: { Teletype: worked(1), Disk: worked(0, false), Printer: worked(12) } },
    ['Teletype', 'Disk'],
  ],
  [
    'what is pinned or being typed in stays',
    {
      pinned: ['Memory'],
      handled: { pane: 'Teletype', at: NOW - 5000 },
      work: { Disk: worked(0), Printer: worked(0) },
    },
    ['Teletype', 'Memory'],
  ],
  [
    "a lesson's panes stay however long they are idle, and are squeezed in",
    { task: ['Tape', 'Display'], holdsTask: true, capacity: 1, work: { Disk: worked(0) } },
    ['Tape', 'Display'],
  ],
  ["a program's idle pane gives way", { task: ['Display'], capacity: 1, work: { Printer: worked(0) } }, ['Printer']],
  [
    'where room is scarce, paper stays and a stopped reel goes',
    { cramped: true, fillers: [], work: { Printer: worked(60), Disk: worked(9, false) } },
    ['Printer'],
  ],
  [
    'where room is scarce, a reel does not shake the paper under a typist',
    { cramped: true, fillers: [], handled: { pane: 'Teletype', at: NOW }, work: { Disk: worked(0, false) } },
    ['Teletype'],
  ],
  [
    'where room is scarce, the tape leaves as its program begins',
    { cramped: true, fillers: [], task: ['Display'], work: { Tape: worked(1, false), Display: worked(0) } },
    ['Display'],
  ],
  ['one can be had alone', { wanted: ['Tape'], wantedAt: NOW, alone: true, work: { Printer: worked(9) } }, ['Tape']],
  [
    'one that is chosen comes even when pins fill the stage',
    { wanted: ['Disk'], wantedAt: NOW, pinned: ['Tape', 'Memory'] },
    ['Tape', 'Disk', 'Memory'],
  ],
  ['a device that was taken out is not shown', { wanted: ['Plotter'], pinned: ['Plotter'], fillers: [] }, ['Teletype']],
])('%s', (_, scene, panes) => expect(shown(scene)).toEqual(panes));
