import { useState, type ReactNode } from 'react';
import { SlotPreview } from 'react-ordered-slots/devtools';
import { Basics, Outline } from './plugins.js';
import { ContextMenu, Sidebar, StatusBar, Toolbar } from './slots.js';

/** Gives a plugin what the editor would, with no editor. */
function EditorPreview({ children }: { children: ReactNode }) {
  const [text, setText] = useState('# Release notes');
  const editor = { text, setText, focusText() {} };
  const props = {
    [Toolbar]: editor,
    [Sidebar]: editor,
    [ContextMenu]: editor,
    [StatusBar]: editor,
  };
  return <SlotPreview props={props}>{children}</SlotPreview>;
}

export const BasicsAlone = () => (
  <EditorPreview>
    <Basics />
  </EditorPreview>
);

export const OutlineAlone = () => (
  <EditorPreview>
    <Outline />
  </EditorPreview>
);
