import { counted } from '../format.ts';
import { notify } from '../page/notices.ts';
import { saveFile } from '../page/save-file.ts';
import { LARGEST_FILE, mergeWork, readWorkFile, writeWorkFile } from './work-file.ts';
import { work } from './work.ts';

export function saveWork(): void {
  saveFile('biquad-notebook-work.json', writeWorkFile(work.entries()), 'application/json');
}

async function merge(file: File): Promise<string> {
  if (file.size > LARGEST_FILE) throw new RangeError('The file is too large to be saved work.');
  const { entries, damaged } = readWorkFile(new Uint8Array(await file.arrayBuffer()));
  const displaced = mergeWork(work, entries);
  const chapters = [...new Set(displaced.map((name) => name.split('/')[0]))].join(', ');
  return [
    `Loaded ${counted(entries.size, 'piece')} of work. Code from the file runs only when you run it.`,
    displaced.length > 0 &&
      `It replaced ${counted(displaced.length, 'answer')} of yours, now kept under “Set aside” at the end of the chapter (${chapters}).`,
    damaged > 0 && `Left out ${counted(damaged, 'damaged piece')}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export async function loadWork(file: File): Promise<void> {
  try {
    notify('work-file', await merge(file));
  } catch (error) {
    const cause = error instanceof RangeError ? error.message : 'The file could not be read.';
    notify('work-file', `${cause} Your work is as it was.`);
  }
}
