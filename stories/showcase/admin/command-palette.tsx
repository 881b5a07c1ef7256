import { useRef, useState } from 'react';
import { useSlotEntries } from 'react-ordered-slots';
import { Commands } from './slots.js';

export function CommandPalette() {
  const [query, setQuery] = useState('');
  const field = useRef<HTMLInputElement>(null);
  const wanted = query.trim().toLowerCase();
  const found = useSlotEntries(Commands).filter(
    ({ meta }) => wanted && meta!.title.toLowerCase().includes(wanted),
  );

  function run(command: (typeof found)[number] | undefined) {
    if (!command) return;
    setQuery('');
    field.current!.focus();
    command.meta!.onRun();
  }

  return (
    <div className="row" role="search">
      <input
        ref={field}
        aria-label="Command"
        placeholder="Type a command, such as “go”"
        size={28}
        value={query}
        onChange={(event) => setQuery(event.target.value)}
        onKeyDown={({ key }) => key === 'Enter' && run(found[0])}
      />
      {found.map((command) => (
        <button key={command.key} onClick={() => run(command)}>
          {command.meta!.title}
        </button>
      ))}
      {wanted && found.length === 0 && <small>There is no such command.</small>}
    </div>
  );
}
