import { useEffect, useState } from 'react';
import { parseOverrides, type ParsedOverrides, type SlotOverride } from 'react-ordered-slots';

const KEY = 'workbench-layout';

// A browser may block `localStorage`, or it may be full.
function load(): ParsedOverrides {
  try {
    return parseOverrides(localStorage.getItem(KEY));
  } catch {
    return { overrides: [], problems: [{ message: 'The layout could not be read.' }] };
  }
}

function store(overrides: SlotOverride[]): ParsedOverrides {
  try {
    // What could not be read would be lost by this write.
    const before = localStorage.getItem(KEY);
    if (parseOverrides(before).problems.length > 0) localStorage.setItem(`${KEY}-unread`, before!);
    localStorage.setItem(KEY, JSON.stringify(overrides));
    return { overrides, problems: [] };
  } catch {
    return { overrides, problems: [{ message: 'The layout could not be stored.' }] };
  }
}

export function useStoredLayout() {
  const [layout, setLayout] = useState(load);
  // Otherwise an edit here would erase what another tab has saved.
  useEffect(() => {
    const follow = ({ key }: StorageEvent) => [KEY, null].includes(key) && setLayout(load());
    window.addEventListener('storage', follow);
    return () => window.removeEventListener('storage', follow);
  }, []);
  return { ...layout, save: (overrides: SlotOverride[]) => setLayout(store(overrides)) };
}
