import { readFileSync, readdirSync } from 'node:fs';
import { secretsIn } from '../lessons/answers.js';
import { ROOT } from '../support/needs.js';
import { expect, expectToAppear, test } from './fixtures.js';
import { SCREENS, expectOnEachScreen, neededIn, stepsOf } from './sight.js';

const FOLDER = `${ROOT}/src/library/lessons`;
const files = readdirSync(FOLDER).map((name) => [/-(.*)\./.exec(name)[1], readFileSync(`${FOLDER}/${name}`, 'utf8')]);
const fixture = (name) => readFileSync(`${ROOT}/tests/fixtures/formats/${name}`, 'utf8');

/** In the page: all that can be seen or heard, or is hidden there, but for the numbers of memory's rows. */
function everythingSaid() {
  const walker = document.createTreeWalker(
    document.querySelector('main'),
    NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_TEXT,
  );
  const said = [];
  for (let node; (node = walker.nextNode());)
    if (!node.parentElement.matches('.memory-row > :nth-child(2)'))
      said.push(node.data, node.ariaLabel, node.title, node.value);
  return said.join('\n');
}

/** From the list of lessons, and back to it. */
async function playThrough({ page, press, setSpeed }, id, text) {
  const entry = page.getByRole('complementary').getByRole('button', { name: /^title (.*)/m.exec(text)[1] });
  // Their tapes and their typing take minutes on a Teletype.
  await setSpeed(/model 15\/10|library:(focal|send-)/.test(text) ? '10 times' : 'True speed');
  await entry.click();
  const steps = stepsOf(text);
  for (const step of steps) {
    await expectToAppear(page.getByRole('heading', { name: step.split('\n')[0] }));
    // Nothing is ringed until the question has been answered.
    const points = /^ask /m.test(step) ? undefined : /^point (.*)/m.exec(step)?.[1].split(',');
    await expect(page.locator('[data-pointed]')).toHaveCount(points?.length ?? 0);
    await expectOnEachScreen(page, SCREENS.mouse, neededIn(step), step.split('\n')[0]);
    if (step === steps.at(-1)) {
      if (/^pane MEMORY/m.test(step))
        await expect(page.getByRole('listbox', { name: 'Words of memory' })).toBeVisible();
      expect(secretsIn(id, await page.evaluate(everythingSaid))).toEqual([]);
    }
    const onward = page.getByRole('button', { name: /^(Next step|Finish)$/ });
    await expect(onward).toBeDisabled();
    await press('Show me');
    await onward.click();
  }
  await expect(entry).toContainText('done with help');
}

const LESSONS_AT_A_SITTING = 4;
const playable = files.filter(([, text]) => !text.includes('keep-machine'));

for (let first = 0; first < playable.length; first += LESSONS_AT_A_SITTING) {
  const sitting = playable.slice(first, first + LESSONS_AT_A_SITTING);
  const ids = sitting.map(([id]) => id).join(', ');
  test(`${ids}: each points at real controls in view, hides its answer, and is completed by its own Show me`, async ({
    pdp,
    page,
  }) => {
    test.slow();
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await pdp.press('Lessons');
    for (const [id, text] of sitting) await test.step(id, () => playThrough(pdp, id, text));
  });
}

test('a student toggles in, predicts, takes a hint, is judged by several inputs, and is led on', async ({
  pdp,
  page,
}) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const panel = page.getByRole('complementary');
  const goesOn = async (button, heading) => {
    await pdp.press(button);
    await expect(panel.getByRole('heading')).toHaveText(heading);
  };
  await pdp.press('Lessons');
  await panel.getByRole('button', { name: 'A first program' }).click();
  await goesOn('Go to step 4', /Keep the answer/);
  await pdp.deposit('76', '200103', '340103', '40200', '740040');
  await pdp.press('START');
  await expect(panel).toContainText('Tried with 2 at 103, 5 at 104: the word at 200 is 4, and should be 7.');
  await pdp.press('Hint');
  await expect(panel.getByRole('list', { name: 'Hints' }).getByRole('listitem')).toHaveCount(1);
  await pdp.deposit('76', '200104');
  await pdp.press('START');
  await expect(panel).toContainText('Step 1 is still to do');

  await goesOn('Back to step 1', 'Toggle it in');
  await pdp.deposit('100', '200103', '340103');
  await expect(page.getByRole('option', { name: /^[✓✗]/ })).toHaveText([/✓100/, /✗101340103should be 340104/]);
  await expect(panel).toContainText('DEPOSIT stored 340103 at address 101.');
  await pdp.deposit('101', '340104', '740040', '3', '4');
  await goesOn('Next step', 'Run it');
  await pdp.press('START');
  await expect(panel.getByRole('alert')).toContainText('Predict first');
  await expect(pdp.lamps('REGISTER')).toHaveText('000000');
  await page.getByLabel('What will AC hold?').pressSequentially('12\n');
  await expect(page.locator('[data-pointed]')).toHaveCount(2);
  await pdp.press('START');
  await expect(panel).toContainText('AC is 7. You predicted 12.');
  await goesOn('Next step', 'Change the data');
  await pdp.press('Show me');
  await goesOn('Next step', /Keep the answer/);
  await expect(pdp.button('Go to step 2, passed')).toHaveAttribute('title', 'Done alone');
  await goesOn('Next lesson: Fetch and execute', 'One instruction at a time');
  await pdp.press('‹ All lessons');
  await expect(panel.getByRole('button', { name: 'A first program' })).toContainText('done, 2 with help');
});

test('what was seen before its prediction counts as helped; tests that cannot be fetched are told of', async ({
  pdp,
  page,
  context,
}) => {
  const panel = page.getByRole('complementary');
  await pdp.press('Lessons');
  await panel.getByRole('button', { name: 'How computers talk' }).click();
  await pdp.press('Loopback plug');
  await expect(pdp.state).toHaveText('Halted');
  await panel.getByRole('textbox').pressSequentially('1234\n', { delay: 60 });
  await expect(pdp.button('Go to step 1, passed with help')).toBeVisible();

  await context.route('**/assets/try-program-*.js', (route) => route.abort());
  await pdp.press('‹ All lessons');
  await panel.getByRole('button', { name: 'A first program' }).click();
  await pdp.press('Go to step 4');
  await expect(panel.getByRole('heading')).toHaveText(/Keep the answer/);
  await pdp.press('START');
  await expect(panel).toContainText('Your program cannot be tried: a part of the page cannot be loaded');
});

test("a student's mistake is named, their own action passes, and their machine is kept", async ({ pdp, page }) => {
  await pdp.deposit('100', '4242');
  await pdp.press('Lessons');
  await page.getByRole('button', { name: /Lamps, switches and octal/ }).click();
  await expect(page.getByText(/has been set aside/)).toBeVisible();
  await pdp.rocker('DATA 00').click();
  await expect(page.getByText(/DEC numbers bits from the left/)).toBeVisible();
  await pdp.toggle('DATA', 1);
  await pdp.press('Next step');
  await expect(pdp.button('Go to step 1, passed')).toBeVisible();

  await pdp.press('Machine');
  await pdp.press('Open');
  await expect(pdp.lamps('MEMORY BUFFER')).toHaveText('004242');

  // The lesson is still open, and must not take this machine for its own.
  await pdp.press('Try afresh');
  await expect(pdp.lamps('MEMORY BUFFER')).toHaveText('000000');
  await pdp.press('Machine');
  await page.getByRole('button', { name: 'Open', exact: true }).first().click();
  await expect(pdp.lamps('MEMORY BUFFER')).toHaveText('004242');
});

test('progress and preferences of version 1 are kept', async ({ pdp, page }) => {
  const stored = {
    'pdp15-panel lessons': fixture('progress-v1.json'),
    'pdp15-panel preferences': fixture('preferences-v1.json'),
  };
  await page.evaluate((items) => Object.assign(localStorage, items), stored);
  await page.reload();
  await expect(pdp.button('Mute')).toHaveAttribute('aria-pressed', 'true');
  await pdp.press('Lessons');
  await expect(page.getByRole('heading', { name: 'Six digits make a word' })).toBeVisible();
  await expect(pdp.button('Go to step 2, passed')).toHaveAttribute('title', 'Done');
});

test("a teacher's lesson stays text, is kept, and its errors name the line", async ({ pdp, page }) => {
  const text = fixture('lesson-v1.lesson');
  await pdp.drop('bad.txt', text.replace('check ac 7', 'check ac 9'));
  await expect(page.getByRole('alert')).toContainText('line 18: 9 is not octal');
  await pdp.drop('mine.txt', Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'));
  await expect(page.getByRole('heading', { name: 'Toggle <b>this</b> in' })).toBeVisible();
  await expect(page.getByText('<script>window.injected=1</script>')).toBeVisible();
  await page.reload();
  await pdp.press('Lessons');
  await expect(page.getByText(/^Sample <img/)).toBeVisible();
  expect(await page.evaluate('window.injected')).toBeUndefined();
});

test('what is done at the console is recorded, saved, dropped and played back', async ({ pdp, page }) => {
  await pdp.press('Lessons');
  await pdp.press('Record');
  await pdp.deposit('0', '760017', '740040');
  await pdp.press('START');
  await pdp.press('End the recording');
  const script = await pdp.download('Save the script');
  expect(String(script)).toContain('switch data 760017\npress deposit-this');

  await pdp.drop('again.ops', script);
  await expect(page.getByText('again.ops is ready')).toBeVisible();
  await pdp.press('Play back');
  await expect(pdp.lamps('REGISTER')).toHaveText('000000');
  await expect(pdp.rocker('DATA 17')).toBeChecked();
  await expect(pdp.lamps('REGISTER')).toHaveText('760017');
  await expect(page.getByRole('alert')).toHaveCount(0);
});
