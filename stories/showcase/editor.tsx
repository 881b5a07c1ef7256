import { useEffect, useRef, useState } from 'react';
import { Slot } from 'react-ordered-slots';
import { TabView } from '../slots/tab-view.js';
import { ContextMenu, Sidebar, StatusBar, Toolbar } from './slots.js';

const DRAFT = `# Release notes

Every button here comes from a plugin.

# Try it

Switch plugins on and off, and
right-click this text for a menu.`;

const MENU_WIDTH = 160;

/** Four outlets and a text area. It has no features of its own. */
export function Editor() {
  const [text, setText] = useState(DRAFT);
  const [menuAt, setMenuAt] = useState<{ left: number; top: number }>();
  const textArea = useRef<HTMLTextAreaElement>(null);
  const focusText = () => textArea.current!.focus();
  useEffect(() => {
    if (!menuAt) return;
    const close = () => setMenuAt(undefined);
    const controller = new AbortController();
    document.addEventListener('click', close, controller);
    document.addEventListener('keydown', ({ key }) => key === 'Escape' && close(), controller);
    return () => controller.abort();
  }, [menuAt]);

  const props = { text, setText, focusText };
  return (
    <div className="card editor">
      <div className="row" role="toolbar" aria-label="Editor">
        <Slot name={Toolbar} props={props} fallback={<small>No tools</small>} />
      </div>
      <div className="stack">
        <Slot name={Sidebar} props={props} fallback={<small>No panels</small>}>
          {(entries) => <TabView entries={entries} />}
        </Slot>
      </div>
      <div style={{ position: 'relative' }}>
        <textarea
          ref={textArea}
          aria-label="Document"
          spellCheck={false}
          value={text}
          onChange={(event) => setText(event.target.value)}
          onContextMenu={(event) => {
            event.preventDefault();
            setMenuAt({
              left: event.nativeEvent.offsetX + 12,
              top: event.nativeEvent.offsetY + 10,
            });
          }}
        />
        {menuAt && (
          <div
            className="card menu"
            role="group"
            aria-label="Context menu"
            style={{
              position: 'absolute',
              top: menuAt.top,
              left: `min(${menuAt.left}px, 100% - ${MENU_WIDTH}px)`,
              width: MENU_WIDTH,
            }}
            onClick={focusText}
            onKeyDown={({ key }) => key === 'Escape' && focusText()}
          >
            <Slot name={ContextMenu} props={props} fallback={<small>No commands</small>} />
          </div>
        )}
      </div>
      <div className="row" role="status">
        <Slot name={StatusBar} props={props} loadingFallback={<small>Loading a plugin…</small>} />
      </div>
    </div>
  );
}
