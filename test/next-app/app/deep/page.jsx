import { Fill, Slot, SlotProvider } from 'react-ordered-slots';

const LEVELS = [...Array(30).keys()];

export default function Deep() {
  return (
    <SlotProvider ssr>
      <main>
        <Slot name="level0" />
      </main>
      {LEVELS.map((level) => (
        <Fill key={level} slot={`level${level}`}>
          <section>
            {'x'.repeat(600)}
            <Slot name={`level${level + 1}`} />
          </section>
        </Fill>
      ))}
    </SlotProvider>
  );
}
