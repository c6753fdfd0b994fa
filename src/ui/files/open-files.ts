// Decides by content what a file is, and puts it where it belongs. A bad file changes nothing.
import { messageOf } from '../../isa/input-error';
import { tapesIn, type TapeFile } from '../../media/paper-tape/open-file';
import { UnsoundTape, requireTape } from '../../media/paper-tape/tape';
import { framesOfText } from '../../media/paper-tape/text-tape';
import { isSavedMachine, requireFileSize, type NamedFile } from '../../media/zip';
import type { MountedUnit } from '../../script/laboratory';
import { useDeviceQuestion } from '../devices/question-store';
import { offerDevices, openDataFile } from '../laboratory/open-data';
import { request } from '../state/connection';
import { complain, inform, notify, useNotices } from '../state/notices';
import { operate, send } from '../state/operator';
import { openAsDocument } from './open-document';
import { readFile } from './read-file';

const MOST_CHOICES = 12;

async function mount({ name, bytes, tape }: TapeFile): Promise<void> {
  const frames = tape.kind === 'text' ? framesOfText(bytes, tape.text) : bytes;
  requireTape(frames);
  await operate({ kind: 'mount-tape', tape: frames, label: name });
}

function offerChoice(source: string, tapes: TapeFile[]): void {
  const actions = tapes.slice(0, MOST_CHOICES).map((tape) => ({
    label: tape.name,
    act: () => void mount(tape).catch(complain(`${tape.name} cannot be mounted`)),
  }));
  const rest = tapes.length > MOST_CHOICES ? ' Unpack it to reach the rest.' : '';
  notify({ text: `${source} holds ${tapes.length} tapes. Which goes in the reader?${rest}`, isError: false, actions });
}

/** False if the files hold no image of a tape or disk. */
async function offerKit(files: NamedFile[]): Promise<boolean> {
  const kit = files.some(({ bytes }) => isSavedMachine(bytes)) ? undefined : await request('findKit', files);
  const source = files.length === 1 ? files[0].name : `${files.length} files`;
  if (kit) useDeviceQuestion.setState({ offer: { source, kit } });
  return kit !== undefined;
}

async function openOne(file: NamedFile): Promise<void> {
  if (isSavedMachine(file.bytes)) {
    await request('openFile', file.bytes);
    return inform(`${file.name} is open. The machine that was here is under Machine, in Stored machines.`);
  }
  if (await openAsDocument(file)) return;
  const tapes = tapesIn(file);
  if (tapes.length === 1 && tapes[0].tape.kind === 'text' && offerDevices(tapes[0], () => mount(tapes[0]))) return;
  if (tapes.length === 1) await mount(tapes[0]);
  else offerChoice(file.name, tapes);
}

/** `device` is the one that the files fell on, if it reads files itself. */
export async function openFiles(files: File[], device?: MountedUnit): Promise<void> {
  useNotices.setState({ notices: [] });
  const [{ name }] = files;
  if (device) {
    if (files.length > 1) inform(`Only ${name} is read: a device takes one file at a time.`);
    return openDataFile(device, files[0]);
  }
  let bytes: Uint8Array = new Uint8Array();
  try {
    requireFileSize(files.reduce((sum, { size }) => sum + size, 0));
    const all = await Promise.all(files.map(readFile));
    [{ bytes }] = all;
    if (await offerKit(all)) return;
    await openOne({ name, bytes });
    if (files.length > 1) inform(`Only ${name} was opened: the reader takes one tape at a time.`);
  } catch (error) {
    const anyway = { label: 'Mount it as data', act: () => send({ kind: 'mount-tape', tape: bytes, label: name }) };
    const text = `${name} was not opened: ${messageOf(error).replace(/\.$/, '')}. Nothing has changed.`;
    notify({ text, isError: true, actions: error instanceof UnsoundTape ? [anyway] : undefined });
  }
}
