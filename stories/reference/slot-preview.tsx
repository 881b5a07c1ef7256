import { defineSlot, Fill } from 'react-ordered-slots';
import { SlotPreview } from 'react-ordered-slots/devtools';

const Toolbar = defineSlot<{ title: string }>('toolbar');

export function SlotPreviewExample({ title = 'Notes' }) {
  return (
    <SlotPreview props={{ [Toolbar]: { title } }}>
      <Fill slot={Toolbar}>{(props) => <button>Save {props.title}</button>}</Fill>
      <Fill slot="status">All changes are saved.</Fill>
    </SlotPreview>
  );
}
