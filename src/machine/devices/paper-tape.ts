// The reader and the punch together. Every machine has their tapes: without the PC15, they are in its ASR-33.
import { InputError } from '../../isa/input-error';
import { octal } from '../../isa/word';
import type { NamedFile } from '../../media/files/file';
import type { Input } from '../inputs';
import type { DeviceModel, Readers } from '../io/model';
import { Punch } from './punch';
import { Reader } from './reader';

/** A script may mount any frames at all, as data for its program. */
function framesIn(given: NamedFile, asText: boolean, readers: Readers): Uint8Array {
  const { chooseTape, identify, punchText, requireTape, requireText } = readers;
  const file = chooseTape(given);
  if (asText) return punchText(requireText(identify(file)));
  requireTape(file.bytes);
  return file.bytes;
}

export const PAPER_TAPE: DeviceModel<{ reader: Reader; punch: Punch }, object> = {
  title: 'Paper tape',
  build: (host) => ({ reader: new Reader(host), punch: new Punch(host) }),
  options: {},
  fittedBy: ['pc15'],
  units: {
    punch: {
      mount(file) {
        if (file) throw new InputError('the punch takes only blank tape');
        return [{ kind: 'tear-punch' }];
      },
      save: ({ devices }) => devices.punch.state.tape,
    },
    reader: {
      mount(file, readers, config, asText) {
        const tape = file ? framesIn(file, asText, readers) : new Uint8Array();
        const mount: Input = { kind: 'mount-tape', tape, label: file?.name ?? '' };
        return config.pc15 ? [mount] : [mount, { kind: 'teletype', settings: { readerOn: true } }];
      },
      takesText: true,
      save: ({ devices }) => devices.reader.state.tape,
    },
  },
  checks: {
    punched: { label: 'The count of frames punched', read: ({ devices }) => octal(devices.punch.state.tape.length) },
    read: { label: 'The count of frames read', read: ({ devices }) => octal(devices.reader.state.position) },
  },
};
