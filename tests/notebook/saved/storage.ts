/** Stands in for localStorage. A write that would take it past `room` characters throws. */
export function fakeStorage(initial = {}) {
  const items = new Map(Object.entries(initial));
  return {
    items,
    room: Infinity,
    get length() {
      return items.size;
    },
    key: (index) => [...items.keys()][index] ?? null,
    getItem: (key) => items.get(key) ?? null,
    removeItem: (key) => items.delete(key),
    setItem(key, value) {
      const size = [...new Map(items).set(key, value)].flat().join('').length;
      if (size > this.room) throw new DOMException('Full', 'QuotaExceededError');
      items.set(key, value);
    },
  };
}

export const answersIn = (store) =>
  [...store.entries().values()].flatMap((e) => e.answer ?? []).sort();
