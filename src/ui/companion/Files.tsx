// The files on a disk or a DECtape, as the system last listed them.
import { useState } from 'react';
import { useShallow } from 'zustand/react/shallow';
import {
  copyIn,
  copyOut,
  devicesOf,
  fileNameFor,
  isText,
  listFiles,
  spelled,
  type FileName,
} from '../../companion/files';
import { asSent, focalProgram } from '../../companion/running';
import type { Situation } from '../../companion/situation';
import { requireText } from '../../media/files/choose';
import { identify } from '../../media/files/identify';
import { runErrand } from '../actions/companion/errands';
import { downloadText } from '../actions/download';
import { readFile } from '../actions/files/read-file';
import { FileButton } from '../common/FileButton';
import { useDevices } from '../state/device-store';
import { useErrand } from '../state/errand-store';

function saved(name: string, text: string): string {
  downloadText(name, text);
  return `${name} has been saved on your computer.`;
}

const saveFocal = () =>
  runErrand('The program was not saved', async (talk) => saved('program.foc', await focalProgram(talk)));

const save = (device: string, file: FileName) =>
  runErrand(`${spelled(file)} was not saved`, async (talk) =>
    saved(`${file.name}.${file.extension}`.toLowerCase(), await copyOut(talk, device, file)),
  );

function OnDevices({ devices }: { devices: string[] }) {
  const [wanted, setWanted] = useState('');
  const [listings, setListings] = useState<Partial<Record<string, FileName[]>>>({});
  const device = devices.includes(wanted) ? wanted : devices[0];
  const files = listings[device];
  const show = (listed: FileName[] | undefined): void => setListings((all) => ({ ...all, [device]: listed }));

  const list = () => runErrand('There is no list', async (talk) => show(await listFiles(talk, device)));
  const bring = (chosen: File) =>
    runErrand(`${chosen.name} was not copied`, async (talk) => {
      const found = identify(await readFile(chosen));
      const [text, language] = [requireText(found), found.kind === 'text' ? found.language : undefined];
      const file = fileNameFor(chosen.name, language !== undefined);
      const sent = language ? asSent({ name: chosen.name, text, language }, useErrand.getState().capitals) : text;
      await copyIn(talk, device, file, sent);
      show(files && [...files.filter((other) => spelled(other) !== spelled(file)), file]);
      const inCapitals = /[a-z]/.test(text) && !/[a-z]/.test(sent) ? ', in capitals' : '';
      return `${chosen.name} is on ${device} as ${spelled(file)}${inCapitals}.`;
    });

  return (
    <>
      <div className="row">
        <select aria-label="Device" value={device} onChange={({ target }) => setWanted(target.value)}>
          {devices.map((name) => (
            <option key={name} value={name}>
              {name.startsWith('DT') ? `DECtape ${name.slice(2)}` : 'The disk'}
            </option>
          ))}
        </select>
        <button aria-label="List its files" onClick={() => void list()}>
          List
        </button>
        <FileButton onChoose={(file) => void bring(file)}>Copy a file in</FileButton>
      </div>
      {files?.length === 0 && <p>There are no files.</p>}
      <ul className="plain file-list" aria-label={`Files on ${device}`}>
        {files
          ?.toSorted((one, other) => Number(isText(other)) - Number(isText(one)))
          .map((file) => (
            <li key={spelled(file)}>
              <code>{spelled(file)}</code>
              {isText(file) && (
                <button
                  className="quiet"
                  aria-label={`Save as text: ${spelled(file)}`}
                  onClick={() => void save(device, file)}
                >
                  Save as text
                </button>
              )}
            </li>
          ))}
      </ul>
    </>
  );
}

export function Files({ situation: { system, program } }: { situation: Situation }) {
  const tapes = useDevices(
    useShallow(({ dectape }) => Object.keys(dectape?.media ?? {}).filter((unit) => dectape?.media[unit])),
  );
  const devices = devicesOf(system, tapes);
  return (
    <section aria-label="Files">
      <h3>Files</h3>
      {program === 'focal' && (
        <div className="row">
          <button onClick={() => void saveFocal()}>Save FOCAL's program as text</button>
        </div>
      )}
      {devices.length > 0 && <OnDevices devices={devices} />}
    </section>
  );
}
