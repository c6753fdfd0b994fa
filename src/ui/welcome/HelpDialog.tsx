import { Dialog } from '../common/Dialog';
import { isOneFile } from '../state/offline';
import { openDialog, openManual } from '../state/view-store';

const SHORTCUTS = [
  ['Tab, ← →', 'Move between the controls, and along a row'],
  ['Space, Enter', 'Flip a rocker or press a key'],
  ['↑ ↓', 'Turn a knob'],
  ['Any letter', 'Type on the Teletype'],
  ['Escape', 'ALT MODE, on the Teletype'],
  ['Backspace', 'RUBOUT, on the Teletype'],
  ['Ctrl+C', 'Copies selected paper; otherwise it goes to the machine'],
  ['Ctrl+V', 'Paste: the text is typed at the pace that the program takes it'],
  ['Ctrl+I', 'A tab, on the Teletype'],
  ['F9', 'A breakpoint, in the editor'],
  ['Escape, Tab', 'Leave the editor'],
  ['?', 'This help, when not typing'],
];

function TakeAway() {
  const licences = document.querySelector<HTMLLinkElement>('link[rel=license]')?.href;
  return (
    <section>
      <h3>Take it with you</h3>
      {isOneFile ? (
        <p>This page is one file, which you may copy. Your work is kept by the browser, not in the file.</p>
      ) : (
        <p>
          <a href="pdp15-panel.html" download>
            Download the whole page as one file
          </a>
          . It opens by a double click, from a USB stick too, and needs no network.
        </p>
      )}
      <p>
        <a href={licences} download="licences.md">
          Licences
        </a>
      </p>
    </section>
  );
}

export default function HelpDialog() {
  return (
    <Dialog title="Help" onClose={() => openDialog(undefined)} wide>
      <div className="stack roomy">
        <div className="row">
          <button onClick={() => openManual('page')}>The manual</button>
          <button onClick={() => openManual('teaching')}>The teacher&apos;s guide</button>
          <button onClick={() => openManual('systems')}>DEC&apos;s systems</button>
        </div>
        <section>
          <h3>Toggle in a program</h3>
          <ol>
            <li>
              Press STOP, then RESET. Set ADDRESS to 100: flip switch 11, or type 100 in the box under the console.
            </li>
            <li>Set DATA to 750004, "load AC from the switches". Press DEPOSIT THIS.</li>
            <li>Set DATA to 600100, "jump to 100". Press DEPOSIT NEXT.</li>
            <li>Press START. The REGISTER lamps now follow the DATA switches.</li>
          </ol>
        </section>
        <section>
          <h3>DEC&apos;s own software</h3>
          <p>
            It is not ours to ship. The SIMH project publishes kits at{' '}
            <a href="http://simh.trailing-edge.com/software.html" target="_blank" rel="noreferrer">
              simh.trailing-edge.com
            </a>
            . Drop one on this page as it is: focal15.zip for DEC&apos;s FOCAL, or dos15.zip or adss15.zip for an
            operating system. The FOCAL in the Library is our own, and needs no kit.
          </p>
        </section>
        <section>
          <h3>Shortcuts</h3>
          <dl className="shortcuts">
            {SHORTCUTS.map(([keys, effect]) => (
              <div key={keys}>
                <dt>{keys}</dt>
                <dd>{effect}</dd>
              </div>
            ))}
          </dl>
        </section>
        <TakeAway />
      </div>
    </Dialog>
  );
}
