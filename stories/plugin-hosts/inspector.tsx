import { createSlotRegistry, Slot, SlotProvider } from 'react-ordered-slots';
import { SlotInspector } from 'react-ordered-slots/devtools';

const registry = createSlotRegistry();
const button = (label: string) => () => <button>{label}</button>;

registry.add('toolbar', button('Save'), { id: 'save', order: 10 });
registry.add('toolbar', button('Save to cloud'), { id: 'save', priority: 1 });
registry.add('toolbar', button('Print'), { id: 'print', order: 20 });
registry.add('toolbar', null, { id: 'print', priority: 5 });
registry.add('toolbar', button('Export'), { id: 'export', after: 'sahre', order: 30 });
registry.add('help-menu', button('About'), { id: 'about' });

export function Inspector() {
  return (
    <SlotProvider registry={registry}>
      <div className="stack">
        <div className="card row">
          <Slot name="toolbar" />
        </div>
        <SlotInspector theme="inherit" />
      </div>
    </SlotProvider>
  );
}
