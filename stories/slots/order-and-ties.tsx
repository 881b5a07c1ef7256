import { Fill, Slot, SlotProvider } from 'react-ordered-slots';

export interface Orders {
  cut: number;
  copy: number;
  paste: number;
  isCopyEnabled: boolean;
}

export function OrderAndTies({ cut, copy, paste, isCopyEnabled }: Orders) {
  return (
    <SlotProvider>
      <ol className="card list">
        <Slot name="commands">
          {(entries) =>
            entries.map(({ key, order, element }) => (
              <li key={key}>
                {element} <span className="chip push">order {order}</span>
              </li>
            ))
          }
        </Slot>
      </ol>
      <Fill slot="commands" order={cut}>
        Cut
      </Fill>
      <Fill slot="commands" order={copy} enabled={isCopyEnabled}>
        Copy
      </Fill>
      <Fill slot="commands" order={paste}>
        Paste
      </Fill>
    </SlotProvider>
  );
}
