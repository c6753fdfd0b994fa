// Getting from wherever a Teletype is to a prompt that takes commands.
import { InputError } from '../isa/input-error';
import { ALT_MODE, CTRL_C, CTRL_P, CTRL_T, Dialogue, Refused } from './dialogue';
import { MONITORS, type Monitor } from './monitors';
import type { Prompt } from './situation';

const TRIES = 4;
/** A monitor may have to come from the far end of a DECtape. */
const LOADING_SECONDS = 120;
const ANSWER_SECONDS = 10;

const EDITOR_IS_OPEN = 'The editor is open. Text that has not been filed with CLOSE will be lost.';

const silent = (): InputError => new InputError('the system does not answer, so boot it again');

export function monitorOf({ situation: { system } }: Dialogue): Monitor {
  const monitor = system && MONITORS[system];
  if (!monitor) throw new InputError('no monitor is running on this Teletype');
  return monitor;
}

async function interruptUntil(talk: Dialogue, wanted: Prompt, key: string, seconds: number): Promise<void> {
  for (let tries = 0; !talk.isAt(wanted); tries++) {
    if (tries === TRIES) throw silent();
    if (talk.isAt('date')) await talk.giveDate();
    else await talk.send(key, { urgent: talk.situation.prompt === undefined, seconds });
    // That prompt may have been on its way already, with the answer to the key still to come.
    await talk.settle();
  }
}

export async function toMonitor(talk: Dialogue): Promise<void> {
  const { program, edits } = talk.situation;
  if (program === 'editor') {
    await talk.desk.confirm(EDITOR_IS_OPEN, 'Leave it');
  } else if (program === 'focal' && edits > 0 && talk.desk.own.get('FOCAL') !== edits) {
    await talk.desk.confirm('The program that you typed into FOCAL will be lost.', 'Leave FOCAL');
  }
  await interruptUntil(talk, 'monitor', CTRL_C, LOADING_SECONDS);
}

export const toFocalPrompt = (talk: Dialogue): Promise<void> => interruptUntil(talk, 'focal', CTRL_P, ANSWER_SECONDS);

/** From the monitor's prompt: the commands that must come first, and then the program. */
export async function start(talk: Dialogue, first: readonly string[], name: string, prompt: Prompt): Promise<void> {
  await toMonitor(talk);
  for (const command of first) await talk.ask(`${command.replace('<USER>', `<${talk.situation.user}>`)}\r`, 'monitor');
  await talk.ask(`${name}\r`, prompt, `${name} did not start`);
}

export async function startFocal(talk: Dialogue): Promise<void> {
  if (talk.situation.program === 'focal') return toFocalPrompt(talk);
  const { system } = talk.situation;
  const first = system && MONITORS[system]?.beforeFocal;
  if (!first)
    throw new InputError("this system has no FOCAL that works; boot the Advanced Monitor, or FOCAL's own tape");
  talk.desk.tell('Loading FOCAL');
  await start(talk, first, 'GLOAD', 'loader');
  await talk.ask(`_FOCAL${ALT_MODE}`, 'focal', 'FOCAL could not be loaded');
  talk.noteOwn('FOCAL');
}

/** The background comes up on the console only once the foreground has a job. */
export async function toBackground(talk: Dialogue): Promise<Dialogue> {
  const { desk } = talk;
  const background = new Dialogue(desk, 0);
  if (background.situation.system === 'background') return background;
  desk.tell('Giving the foreground a job that only waits');
  await start(talk, ['A DTA0 -4'], 'GLOAD', 'loader');
  await desk.type(talk.line, `_IDLE${ALT_MODE}`, false);
  await desk.until(() => background.isAt('monitor'), 2 * LOADING_SECONDS);
  if (!background.isAt('monitor')) throw new Refused('the background did not come up');
  return background;
}

/** RSX's Teletypes must log in before they take a programmer's commands. */
export async function toTdv(talk: Dialogue): Promise<void> {
  const { desk, line } = talk;
  if (talk.situation.prompt === 'editor') {
    await desk.confirm(EDITOR_IS_OPEN, 'Leave it');
  }
  for (let tries = 0; !talk.isAt('tdv'); tries++) {
    if (tries === TRIES) throw silent();
    const { prompt, user, printed } = talk.situation;
    if (talk.isAt('log-in')) await talk.send(`RP <${user}>\r`);
    else if (prompt === 'tdv' || prompt === 'log-in') await talk.send('\r', { seconds: ANSWER_SECONDS });
    else {
      // The MCR must be dismissed, even if a message has covered its prompt, or it would go on taking keys.
      if (printed.findLast((text) => /(MCR|TDV)>/.test(text))?.includes('MCR>')) await desk.type(line, ALT_MODE, false);
      await talk.send(CTRL_T, { seconds: 3 * ANSWER_SECONDS });
    }
  }
}

/** The Teletype on which files can be worked on, at its command prompt. */
export async function toCommands(talk: Dialogue): Promise<Dialogue> {
  const working = talk.situation.system === 'foreground' ? await toBackground(talk) : talk;
  if (working.situation.system === 'rsx') await toTdv(working);
  else if (!working.isAt('pip')) await toMonitor(working);
  return working;
}
