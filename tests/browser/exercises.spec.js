import { readFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { BROKEN, ENDLESS, EXERCISE, HAND_IN, RIGHT, WITH_XOR } from '../exercises/samples.js';
import { violationsIn } from '../support/axe.js';
import { expect, test } from './fixtures.js';
import { expectInView } from './sight.js';

const editorOf = (page) => page.getByRole('textbox', { name: 'MACRO-15 source' });
const taskOf = (page) => page.getByRole('region', { name: 'Exercise', exact: true });

async function write(page, text) {
  await editorOf(page).click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
}

test('a teacher writes and shares, a student on a phone solves and hands in, and the teacher marks', async ({
  pdp: teacher,
  page,
  elsewhere,
}) => {
  await teacher.press('Lessons');
  await page.getByRole('tab', { name: 'For teachers' }).click();
  await teacher.press('New exercise');
  const verdict = page.getByRole('region', { name: 'Source editor' }).getByRole('status');
  await teacher.press('Check');
  await expect(verdict).toContainText('Your solution passes every test');
  await write(page, EXERCISE.replace('points 2', 'points two'));
  await expect(verdict).toContainText('Line 40: points go from 0');
  await write(page, EXERCISE.replace('SUM 10', 'SUM 11'));
  await teacher.press('Check');
  await expect(verdict).toContainText('SUM is 10, and should be 11');
  await write(page, EXERCISE);
  await teacher.press('Preview');
  await expect(taskOf(page)).toContainText('Marking adds 1 secret test');
  await teacher.press('Back to the draft');
  await teacher.press('Give it out');
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  expect(String(await teacher.download("Save the students' copy as a file"))).not.toMatch(/LAC|carry/);
  await teacher.press('Close');

  const student = await elsewhere({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });
  const task = taskOf(student.page);
  await student.open(link);
  await expect(task).toContainText('Leave the sum of A and B in SUM');
  await expect(task.getByRole('heading')).toBeInViewport();
  await expect(editorOf(student.page).getByText('SUM')).toBeInViewport();
  expect(await student.page.evaluate(() => JSON.stringify(localStorage))).not.toMatch(/LAC|carry/);
  await write(student.page, WITH_XOR);
  await student.press('Run the tests');
  await expect(task.getByRole('status')).toContainText('0 of 2 tests pass');
  await expect(task.getByRole('row', { name: 'SUM 5 1 ✗' })).toBeInViewport();
  await write(student.page, RIGHT);
  await student.page.reload();
  await student.press('Workbench');
  await student.press('Run the tests');
  await expect(task.getByRole('status')).toContainText('All 2 tests pass');
  await student.press('Hand in');
  await student.page.getByLabel('Your name').fill('=Zoë <b>');
  const handIn = await student.download('Save the file');
  await student.page.close();

  const moodle = (name, contents) => [`${name}_17_assignsubmission_file_/sum.mac`, contents];
  const others = { Bo: WITH_XOR, Cy: ENDLESS, Di: BROKEN };
  const files = [moodle('Z', handIn), ...Object.entries(others).map(([name, text]) => moodle(name, strToU8(text)))];
  await teacher.drop('class.zip', zipSync(Object.fromEntries(files)));
  const marking = page.getByRole('dialog', { name: 'Mark hand-ins' });
  await expect(marking.getByRole('status')).toContainText('4 marked, and 1 of them passes');
  await expect(marking.getByRole('rowheader')).toHaveText(['=Zoë <b>', 'Bo', 'Cy', 'Di', 'Passed']);
  await expect(marking.getByRole('row', { name: /^Di/ })).toContainText('does not assemble');
  expect(await violationsIn(page, 'dialog[open]')).toEqual([]);
  expect(String(await teacher.download('Save as CSV'))).toMatch(
    /^\ufeffstudent,points,of,.*\n'=Zoë <b>,4.5,4.5,1,1.5,2,/,
  );

  await teacher.press('Bo, A carry between digits: failed');
  await expect(editorOf(page)).toContainText('XOR');
  await expect(taskOf(page).getByText('This case is in the machine')).toBeInViewport();
  await teacher.press('Step');
  await expect(teacher.lamps('REGISTER')).toHaveText('000001');
  await teacher.press('Run');
  await expect(teacher.lamps('REGISTER')).toHaveText('000006');
  await teacher.press('Back to the marks');
  await expect(marking.getByRole('rowheader')).toHaveCount(5);
});

test('one of ours gives hints on request, debugs a case, is marked as done, and leads on', async ({ pdp, page }) => {
  const task = taskOf(page);
  await pdp.press('Lessons');
  await page.getByRole('tab', { name: 'Exercises' }).click();
  await page.getByRole('button', { name: 'Add two numbers' }).click();
  await expectInView(page, ['.task h2', '.task-bar .primary', '.cm-line', 'REGISTER']);
  const [editor, line] = await Promise.all(
    ['.editor', '.cm-line'].map((one) => page.locator(one).first().boundingBox()),
  );
  expect(editor.height / line.height).toBeGreaterThanOrEqual(22);
  await expect(page.locator('body')).not.toContainText('LAC A');
  await pdp.press('Hint');
  await expect(task).toContainText('LAC A');
  await write(page, WITH_XOR);
  await pdp.press('Run the tests');
  await pdp.press('Debug this case: A carry between digits');
  await expect(task).toContainText('Given A = 7; B = 1');
  expect(await violationsIn(page, '.task')).toEqual([]);
  await pdp.press('Run');
  await expect(pdp.lamps('REGISTER')).toHaveText('000006');
  await write(page, RIGHT);
  await pdp.press('Run the tests');
  await pdp.press('Hand in');
  await page.getByLabel('Your name').fill('Ann');
  expect(String(await pdp.download('Save the file'))).toContain('/ library: sum\n');
  await pdp.press('Next: Change places');
  await expect(task).toContainText('Exchange the words');

  await pdp.press('Lessons');
  await page.getByRole('button', { name: /Add two numbers.*with help/ }).click();
  await expect(editorOf(page)).toContainText('TAD');
});

test("a student's work and its exercise move to another browser, and a hand-in opens again", async ({ pdp, page }) => {
  // Ours of the same title is not the one that it answers.
  await pdp.drop('mine.mac', HAND_IN);
  await pdp.press('A hand-in to mark');
  await expect(page.getByRole('dialog').getByRole('status').first()).toContainText('Choose the exercise');
  await pdp.press('Close');
  await pdp.drop('bad.exercise', EXERCISE.replace('points 2', 'points two'));
  await expect(page.getByRole('alert')).toContainText('line 40');
  await pdp.drop('sum.exercise', EXERCISE);
  await write(page, WITH_XOR);
  await page.getByRole('button', { name: /^My work/ }).click();
  const [file] = await Promise.all([page.waitForEvent('download'), pdp.press('Save all to a file')]);
  await page.evaluate(() => localStorage.clear());
  await page.reload();
  await pdp.drop('work.zip', readFileSync(await file.path()));
  await pdp.press('Close');
  await pdp.press('Workbench');
  await expect(editorOf(page)).toContainText('XOR');
  await expect(taskOf(page)).toContainText('A carry between digits');

  await pdp.drop('mine.mac', HAND_IN);
  await pdp.press('A MACRO-15 source');
  await expect(editorOf(page)).toContainText('TAD');
  await pdp.press('Run the tests');
  await expect(taskOf(page).getByRole('status')).toContainText('All 3 tests pass');
});

test('a teacher checks and previews a lesson of their own', async ({ pdp, page }) => {
  await pdp.press('Lessons');
  await page.getByRole('tab', { name: 'For teachers' }).click();
  await pdp.press('New lesson');
  const verdict = page.getByRole('region', { name: 'Source editor' }).getByRole('status');
  await pdp.press('Check');
  await expect(verdict).toContainText('Every step passes');
  await write(page, 'pdp15-lesson 2\ntitle Mine\nstep Set five\ncheck data 5\nswitch data 4');
  await pdp.press('Check');
  await expect(verdict).toContainText('Line 3: Show me does not pass');
  await pdp.press('Preview');
  await pdp.setOctal('Data', '5');
  await expect(pdp.button('Finish')).toBeEnabled();
  await pdp.press('Workbench');
  await expect(editorOf(page)).toContainText('Set five');
});

test('the manual opens from Help, and its links lead from page to page', async ({ pdp, page }) => {
  await pdp.press('Help');
  await pdp.press("The teacher's guide");
  await page.getByRole('article').getByRole('link', { name: 'write an exercise' }).click();
  await expect(page.getByRole('heading', { name: 'Writing one' })).toBeInViewport();
});
