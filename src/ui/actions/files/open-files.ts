// Opens what was dropped or picked, and tells the fate of every file in it.
import { describeFile, isDamagedProgram, isPlainText } from '../../../media/files/describe';
import { baseName } from '../../../media/files/file';
import type { Identified } from '../../../media/files/identify';
import { counted, firstFew } from '../../../media/phrases';
import { request } from '../../state/connection';
import { useFileList } from '../../state/file-list-store';
import { useView } from '../../state/view-store';
import { clearFileMessages, refuse, refusing, tell } from './messages';
import { openDataFile } from './open-data';
import { openFile, type Bundle } from './open-file';
import { readFiles, type Chosen } from './read-file';

const MOST_TOLD = 3;

const isScript = (file: Identified): boolean => file.kind === 'text' && file.candidates[0] === 'script';
const isHandIn = (file: Identified): boolean => file.kind === 'text' && file.candidates[0] === 'hand-in';
const isSaved = ({ kind }: Identified): boolean => kind === 'machine' || kind === 'work';

/** The file that the others came along with, if that is plain to see. */
function leadOf(files: Identified[]): Identified | undefined {
  const usable = files.filter(({ kind }) => kind !== 'refused');
  const images = usable.filter(({ kind }) => kind === 'image');
  const ranks = [
    // A recording's images are its own to mount.
    usable.filter((file) => isScript(file) && /\.ops$/i.test(file.name)),
    // All the images are offered together.
    usable.some(isSaved) ? [] : images.slice(0, 1),
    usable.some(isSaved) ? [] : usable.filter(({ kind }) => kind === 'program'),
    usable.filter((file) => !isPlainText(file)),
    files.some(isDamagedProgram) ? [] : usable,
  ];
  const best = ranks.find((rank) => rank.length > 0);
  return best?.length === 1 ? best[0] : undefined;
}

function fatesOf(files: Identified[]): string {
  const fates = files.map((file) => `${baseName(file.name)} (${describeFile(file)})`);
  return firstFew(fates, MOST_TOLD, '; ');
}

const showAll = (bundle: Bundle) => [
  { label: `Show all ${bundle.files.length} files`, act: () => useFileList.setState({ bundle }) },
];

export async function openFrom(bundle: Bundle, file: Identified): Promise<void> {
  // A program that was dropped beside a kit is for its system.
  const isBeside = (other: Identified) => other.kind === 'text' && other.language && !other.name.includes('/');
  const programs = file.kind === 'image' ? bundle.files.filter(isBeside) : [];
  for (const program of programs) (await import('../companion/take-source')).keepSource(program as Identified<'text'>);
  const opened = await openFile(file, { ...bundle, files: bundle.files.filter((other) => !programs.includes(other)) });
  const others = bundle.files.filter((other) => other !== file);
  // The offer of a kit tells of the rest itself.
  if (others.length === 0 || file.kind === 'image') return;
  const fate = opened && isScript(file) ? 'Kept for the script to use' : 'Not opened';
  tell(`${opened ? `${baseName(file.name)} was opened. ` : ''}${fate}: ${fatesOf(others)}.`, showAll(bundle));
}

export const markFiles = async (files: Identified[]): Promise<void> =>
  (await import('../exercises/marking')).addToClass(files);

async function openBundle(chosen: Chosen[], title: string): Promise<void> {
  const isMarking = useView.getState().dialog === 'marking';
  const bundle = { title, ...(await request(isMarking ? 'identifyClass' : 'identifyFiles', await readFiles(chosen))) };
  const { files } = bundle;
  if (isMarking || (files.length > 1 && files.some(isHandIn))) return markFiles(files);
  const lead = files.length === 1 ? files[0] : leadOf(files);
  if (lead) await openFrom(bundle, lead);
  else if (files.some(({ kind }) => kind !== 'refused')) useFileList.setState({ bundle });
  else refuse(title, `no file in it can be used: ${fatesOf(files)}`, showAll(bundle));
}

/** `device` is the one that the files fell on, if it reads files itself. */
export async function openFiles(chosen: Chosen[], device?: string): Promise<void> {
  const [first] = chosen;
  if (device && chosen.length === 1 && first instanceof File) return openDataFile(device, first);
  clearFileMessages();
  const title = chosen.length === 1 ? first.name : `The set of ${counted(chosen.length, 'file')}`;
  await openBundle(chosen, title).catch(refusing(title));
}
