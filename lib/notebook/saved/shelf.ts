// The entries as the browser stores them. Each has a key of its own, so that tabs which change
// different things cannot collide, and damage to one costs no other.
import { isName, isNewer, isRecord, toEntry, VERSION, type Entry } from './entry.ts';

const PREFIX = 'biquad-notebook:work:';

/** A stored value that this version cannot use. It stays where it is until the reader deletes it. */
export type Unreadable = { key: string; name: string; text: string; reason: 'damaged' | 'newer' };

export type Shelf = { entries: Map<string, Entry & { key: string }>; unreadable: Unreadable[] };

function parse(text: string): Entry | Unreadable['reason'] {
  try {
    const value: unknown = JSON.parse(text);
    if (!isRecord(value)) return 'damaged';
    if (isNewer(value)) return 'newer';
    return (value.version === VERSION && toEntry(value)) || 'damaged';
  } catch {
    return 'damaged';
  }
}

export function readShelf(storage: Storage): Shelf {
  const shelf: Shelf = { entries: new Map(), unreadable: [] };
  for (let index = 0; index < storage.length; index++) {
    const key = storage.key(index);
    if (!key?.startsWith(PREFIX)) continue;
    const name = key.slice(PREFIX.length).replace(/~+$/, '');
    const text = storage.getItem(key) ?? '';
    const entry = isName(name) ? parse(text) : 'damaged';
    if (typeof entry === 'string') shelf.unreadable.push({ key, name, text, reason: entry });
    else shelf.entries.set(name, { ...entry, key });
  }
  return shelf;
}

/** Throws if the storage is full. An unreadable value keeps its key, and the entry takes the next. */
export function putOnShelf(storage: Storage, shelf: Shelf, name: string, entry: Entry): void {
  let key = shelf.entries.get(name)?.key ?? PREFIX + name;
  while (shelf.unreadable.some((other) => other.key === key)) key += '~';
  storage.setItem(key, JSON.stringify({ version: VERSION, ...toEntry(entry) }));
  shelf.entries.set(name, { ...entry, key });
}
