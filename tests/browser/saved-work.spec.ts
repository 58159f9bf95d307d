import { expect } from '@playwright/test';
import { cell, code, exercise, notices, output, press, run, write } from './cells.ts';
import { downloadBy, open, test } from './site.ts';

const KEY = 'biquad-notebook:work:z-plane/';

const setAside = (page) => page.locator('.set-aside');

async function openWith(page, stored) {
  await open(page, 'glossary/');
  await page.evaluate((items) => Object.assign(localStorage, items), stored);
  await open(page, 'z-plane/');
}

async function save(page) {
  return (await downloadBy(page.getByRole('button', { name: 'Save to a file' }))).bytes.toString();
}

async function load(page, buffer) {
  const chooser = page.waitForEvent('filechooser');
  await press(page, 'Load from a file');
  await (await chooser).setFiles({ name: 'work.json', mimeType: 'application/json', buffer });
}

test('edits survive a reload, and what had run shows its output again', async ({ page }) => {
  await open(page, 'z-plane/');
  await run(cell(page, 'ruler'), 'print("kept")');
  await write(cell(page, 'ringing'), 'print("draft")');
  await open(page, 'z-plane/');
  await cell(page, 'ruler').scrollIntoViewIfNeeded();
  await expect(output(cell(page, 'ruler'))).toHaveText('kept');
  await expect(code(cell(page, 'ringing'))).toContainText('draft');
  await expect(cell(page, 'ringing').getByRole('status')).toContainText('stale');
});

test('two tabs share their work', async ({ page, context }) => {
  const other = await context.newPage();
  await open(page, 'z-plane/');
  await open(other, 'z-plane/');
  await write(cell(page, 'ruler'), 'print("first tab")');
  await write(cell(other, 'ringing'), 'print("second tab")');
  await press(other, 'Add a scratch cell');
  await expect(code(cell(other, 'ruler'))).toContainText('first tab');
  await expect(page.getByRole('group', { name: 'Scratch cell' })).toBeAttached();
  await other.close();
  await page.reload();
  await expect(code(cell(page, 'ruler'))).toContainText('first tab');
  await expect(code(cell(page, 'ringing'))).toContainText('second tab');
});

test('a file carries work over, destroys none, and runs nothing', async ({ page }) => {
  await open(page, 'z-plane/');
  await run(cell(page, 'ruler'), 'const from = "the file ω"; print(from)');
  await exercise(page, 'one-distance').getByRole('textbox').fill('0.8');
  await press(exercise(page, 'one-distance'), 'Check');
  await expect(exercise(page, 'one-distance').getByText('Solved')).toBeVisible();
  const file = await save(page);

  await page.evaluate(() => localStorage.clear());
  await open(page, 'z-plane/');
  await write(cell(page, 'ruler'), 'print("mine")');
  await load(page, Buffer.from('{ "sections": [] }'));
  await expect(notices(page)).toContainText('not a file of work');
  await load(page, Buffer.from(`\ufeff${file.replaceAll('\n', '\r\n')}`, 'utf16le'));
  await expect(notices(page)).toContainText('Set aside');
  await expect(code(cell(page, 'ruler'))).toContainText('the file ω');
  await expect(exercise(page, 'one-distance').getByText('Solved')).toBeVisible();

  await run(cell(page, 'ringing'), 'typeof from');
  await expect(output(cell(page, 'ringing'))).toHaveText('undefined');
  await expect(cell(page, 'ruler')).toHaveAttribute('data-state', 'edited');

  await press(setAside(page), 'Put back');
  await expect(code(cell(page, 'ruler'))).toContainText('mine');
  await expect(setAside(page).locator('pre')).toHaveText([/the file ω/]);
});

test('work for a cell that has gone is offered back', async ({ page }) => {
  await openWith(page, { [`${KEY}gone`]: '{"version":1,"answer":"print(\\"old\\")"}' });
  await press(setAside(page), 'Open as a scratch cell');
  const scratch = page.getByRole('group', { name: 'Scratch cell' });
  await run(scratch);
  await expect(output(scratch)).toHaveText('old');
  await press(scratch, 'Remove');
  await expect(scratch).toHaveCount(0);
  await expect(setAside(page).locator('pre')).toHaveText(['print("old")']);
  await press(setAside(page), 'Delete for good');
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
});

for (const [words, text] of [
  ['damaged', '{"version":1,"answer":"print(<b>'],
  ['newer version', '{"version":2,"lines":["print(1)"]}'],
]) {
  test(`a stored value that is ${words} gets a notice, and is not overwritten`, async ({
    page,
  }) => {
    await openWith(page, { [`${KEY}ruler`]: text });
    await expect(notices(page)).toContainText(words);
    await expect(setAside(page).locator('pre')).toHaveText(text);
    await write(cell(page, 'ruler'), 'print("new")');
    await page.reload();
    await expect(code(cell(page, 'ruler'))).toContainText('"new"');
    expect(await page.evaluate((key) => localStorage[key], `${KEY}ruler`)).toBe(text);
  });
}

test('with storage blocked, the page works and the work can be saved', async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Access is denied.', 'SecurityError');
      },
    }),
  );
  await open(page, 'z-plane/');
  await expect(notices(page)).toContainText('blocks storage');
  await press(notices(page), 'Dismiss');
  await run(cell(page, 'ruler'), 'print(6 * 7)');
  await expect(output(cell(page, 'ruler'))).toHaveText('42');
  expect(await save(page)).toContain('print(6 * 7)');
});

test('with storage full, old work stays, and new work is stored once there is room', async ({
  page,
}) => {
  await openWith(page, { [`${KEY}ruler`]: '{"version":1,"answer":"1"}' });
  await page.evaluate(() => {
    let filler = '';
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.filler = filler + 'x'.repeat(size);
        filler = localStorage.filler;
      } catch {
        // Too much: try half.
      }
    }
  });
  const stored = () => page.evaluate((key) => JSON.parse(localStorage[key]).answer, `${KEY}ruler`);
  await write(cell(page, 'ruler'), 'print("longer")');
  await expect(notices(page)).toContainText('storage is full');
  expect(await stored()).toBe('1');
  await page.evaluate(() => localStorage.removeItem('filler'));
  await run(cell(page, 'ruler'));
  await expect(notices(page)).toBeEmpty();
  expect(await stored()).toBe('print("longer")');
});
