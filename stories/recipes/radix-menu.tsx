import { DropdownMenu } from 'radix-ui';
import { useState } from 'react';
import { defineSlot, Fill, Slot, SlotProvider } from 'react-ordered-slots';

const FileMenu = defineSlot<{ run(command: string): void }>('file-menu');

function Command({ name, order }: { name: string; order: number }) {
  return (
    <Fill slot={FileMenu} order={order}>
      {({ run }) => <DropdownMenu.Item onSelect={() => run(name)}>{name}</DropdownMenu.Item>}
    </Fill>
  );
}

export function RadixMenu() {
  const [last, run] = useState('nothing yet');
  return (
    <SlotProvider>
      <div className="card row">
        <DropdownMenu.Root modal={false}>
          <DropdownMenu.Trigger>File</DropdownMenu.Trigger>
          <DropdownMenu.Content className="card dropdown" align="start" sideOffset={4}>
            <Slot name={FileMenu} props={{ run }} />
          </DropdownMenu.Content>
        </DropdownMenu.Root>
        <span className="push" role="status">
          Last command: {last}
        </span>
      </div>
      <Command name="Print" order={30} />
      <Command name="New" order={10} />
      <Command name="Export" order={20} />
    </SlotProvider>
  );
}
