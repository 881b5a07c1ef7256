import { defineSlot } from 'react-ordered-slots';

/** All that the editor and its plugins know of each other. */
export interface EditorProps {
  text: string;
  setText(text: string): void;
  /** Gives the text the focus. Call it from a button that is about to go. */
  focusText(): void;
}

export const Toolbar = defineSlot<EditorProps, { title: string }>('toolbar');
export const Sidebar = defineSlot<EditorProps, { title: string }>('sidebar');
export const ContextMenu = defineSlot<EditorProps>('context-menu');
export const StatusBar = defineSlot<EditorProps>('status-bar');
