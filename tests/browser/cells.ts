import { expect, type Locator, type Page } from '@playwright/test';

export const cell = (page: Page, id: string) => page.locator(`#cell-${id}`);
export const exercise = (page: Page, id: string) => page.locator(`#exercise-${id}`);
export const output = (within: Locator) => within.locator('.cell-output');
export const code = (within: Locator) => within.locator('.cell-code');
export const notices = (page: Page) => page.getByRole('region', { name: 'Notices' });

export function press(within: Locator | Page, name: string) {
  return within.getByRole('button', { name, exact: true }).click();
}

export async function write(within: Locator, text: string) {
  await press(within, 'Edit');
  await expect(within.getByRole('textbox')).toBeFocused();
  await within.page().keyboard.press('ControlOrMeta+a');
  await within.page().keyboard.insertText(text);
  await expect(code(within)).toContainText(text.split('\n')[0]);
}

/** Runs a cell, and waits for the number in its gutter to move on. */
export async function run(within: Locator, text?: string) {
  if (text !== undefined) await write(within, text);
  const prompt = within.locator('[data-count]').first();
  const before = await prompt.textContent();
  await press(within, 'Run');
  await expect.poll(async () => [before, '[*]'].includes(await prompt.textContent())).toBe(false);
}
