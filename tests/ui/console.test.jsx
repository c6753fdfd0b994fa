// @vitest-environment jsdom
import { render, screen, waitFor, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { Profiler } from 'react';
import { expect, test } from 'vitest';
import { explainsChildren } from '../../src/ui/common/explained';
import { OctalField } from '../../src/ui/common/OctalField';
import { Console } from '../../src/ui/console/Console';
import { ExplanationLine } from '../../src/ui/shell/ExplanationLine';
import { lampStore } from '../../src/ui/state/lamp-store';
import { operate, setSpeed } from '../../src/ui/state/operator';
import { renderWithMachine } from './page';

const panel = (
  <div {...explainsChildren}>
    <Console form="full" />
    <ExplanationLine />
  </div>
);
const named = (name) => screen.getByLabelText(name);

test.each([
  ['full', { switch: 18 + 15 + 10 + 1, button: 10, slider: 2, meter: 70 }],
  ['touch', { switch: 18 + 15 + 10 + 1, button: 10 + 2, slider: 2, meter: 70 }],
  ['strip', { switch: 0, button: 10, slider: 0, meter: 70 }],
])('the %s console has each of its controls and lamps once, and each explains itself', async (form, counts) => {
  await renderWithMachine(<Console form={form} />);
  for (const [role, count] of Object.entries(counts)) {
    const found = screen.queryAllByRole(role, { hidden: true });
    expect(found).toHaveLength(count);
    expect(found.filter((element) => element.getAttribute('aria-description').length < 20)).toEqual([]);
  }
});

test('rockers answer the mouse and the keyboard, and DEPOSIT shows on the lamps', async () => {
  await renderWithMachine(panel);
  await userEvent.click(named('DATA 00'));
  await userEvent.keyboard('{ArrowRight}{ArrowRight} {End}{Enter}');
  expect(named('Data switches in octal').value).toBe('500001');
  await userEvent.click(named('DEPOSIT THIS'));
  await waitFor(() => expect(named('MEMORY BUFFER').textContent).toBe('500001'));
  const lamps = within(named('MEMORY BUFFER')).getAllByRole('meter');
  await waitFor(() =>
    expect(lamps.slice(0, 3).map((lamp) => Number(lamp.querySelector('.filament').style.opacity))).toEqual([1, 0, 1]),
  );
});

test('typing octal moves the switches; an 8 is named and moves nothing', async () => {
  await renderWithMachine(panel);
  await userEvent.clear(named('Address switches in octal'));
  await userEvent.keyboard('58');
  expect(['15', '16', '17'].map((bit) => named(`ADDRESS ${bit}`).getAttribute('aria-checked'))).toEqual([
    'true',
    'false',
    'true',
  ]);
  expect(screen.getByRole('tooltip').textContent).toMatch(/8 is not an octal digit/);
});

test('typing replaces a number that has changed since its field was chosen', async () => {
  await renderWithMachine(panel);
  const field = named('Address switches in octal');
  await userEvent.click(field);
  await operate({ kind: 'switches', switches: { address: 0o100 } });
  await waitFor(() => expect(field.value).toBe('00100'));
  await userEvent.keyboard('76');
  expect(field.value).toBe('76');
});

test('a number that lags behind the keys loses none of them, and is followed once it has caught up', async () => {
  const sent = [];
  const showing = (value) => <OctalField aria-label="AC" value={value} max={0o777} onValue={(one) => sent.push(one)} />;
  const { rerender } = render(showing(0));
  await userEvent.click(named('AC'));
  await userEvent.keyboard('12');
  rerender(showing(1));
  await userEvent.keyboard('3');
  expect([sent, named('AC').value]).toEqual([[0o1, 0o12, 0o123], '123']);
  for (const value of [0o123, 0]) rerender(showing(value));
  expect(named('AC').value).toBe('000');
});

test('hover and focus explain a control', async () => {
  await renderWithMachine(panel);
  await userEvent.hover(named('SING STEP'));
  expect(screen.getByRole('tooltip').textContent).toMatch(/^SING STEP: Halts after every major state/);
  await userEvent.tab();
  expect(screen.getByRole('tooltip').textContent).toMatch(/^DCH ACTIVE lamp/);
});

test('a running machine moves the lamps with no render of the console', async () => {
  let [renders, frames] = [0, 0];
  await renderWithMachine(
    <Profiler id="console" onRender={() => renders++}>
      <Console form="full" />
    </Profiler>,
  );
  await operate({ kind: 'deposit', address: 0, words: [0o740030, 0o600000] });
  setSpeed(1e-4);
  await operate({ kind: 'run', run: true });
  await screen.findByText('Running');
  const before = renders;
  const unsubscribe = lampStore.subscribe((now, earlier) => (frames += Number(now.duty !== earlier.duty)));
  await waitFor(() => expect(frames).toBeGreaterThan(10), { timeout: 20_000 });
  unsubscribe();
  expect(renders).toBe(before);
});
