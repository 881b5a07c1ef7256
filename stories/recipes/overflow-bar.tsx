import {
  createContext,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
  type CSSProperties,
} from 'react';
import type { OutletEntry } from 'react-ordered-slots';

/** Tells an item whether it is in the menu. */
export const IsInMenu = createContext(false);

// An item in the menu only wraps onto a line of its own, below the bar. So it never remounts.
const BAR: CSSProperties = {
  display: 'flex',
  flexWrap: 'wrap',
  height: 36,
  position: 'relative',
  zIndex: 1,
};
const IN_BAR: CSSProperties = { flex: 'none', height: 36, paddingRight: 8 };
const IN_MENU: CSSProperties = { order: 1, width: 180, marginLeft: 'calc(100% - 180px)' };

const CONTROLS = ':is(button, a, input, select)';

function countThatFit(bar: HTMLElement): number {
  const widths = [...bar.children].map((child) => child.getBoundingClientRect().width);
  const moreButton = widths.pop()!;
  let used = widths.reduce((sum, width) => sum + width, 0);
  if (used <= bar.clientWidth) return widths.length;
  while (widths.length > 0 && used + moreButton > bar.clientWidth) used -= widths.pop()!;
  return widths.length;
}

export function OverflowBar({ entries, label }: { entries: OutletEntry[]; label: string }) {
  const bar = useRef<HTMLDivElement>(null);
  const more = useRef<HTMLButtonElement>(null);
  const [isOpen, setIsOpen] = useState(false);
  // `Infinity` puts every item in the bar, to be measured before the browser paints.
  const [fitting, setFitting] = useState(Infinity);
  const hasMenu = fitting < entries.length;

  useLayoutEffect(() => {
    if (fitting !== Infinity) return;
    const count = countThatFit(bar.current!);
    const folded = [...bar.current!.children].slice(count, -1);
    setFitting(count);
    if (folded.some((item) => item.contains(document.activeElement))) setIsOpen(true);
    // The More button is about to go, and would drop the focus.
    if (folded.length === 0 && document.activeElement === more.current)
      more.current!.previousElementSibling?.querySelector<HTMLElement>(CONTROLS)?.focus();
  }, [fitting]);

  const keys = entries.map(({ key }) => key).join();
  useEffect(() => {
    const observer = new ResizeObserver(() => setFitting(Infinity));
    for (const element of [bar.current!, ...bar.current!.children]) observer.observe(element);
    return () => observer.disconnect();
  }, [keys]);

  useEffect(() => {
    if (!isOpen || document.activeElement !== more.current) return;
    bar.current!.querySelector<HTMLElement>(`.in-menu ${CONTROLS}`)?.focus();
  }, [isOpen]);

  return (
    <div
      ref={bar}
      role="group"
      aria-label={label}
      style={BAR}
      onBlur={({ relatedTarget }) => {
        if (relatedTarget !== more.current && !relatedTarget?.closest('.in-menu')) setIsOpen(false);
      }}
      onKeyDown={({ key }) => {
        if (key !== 'Escape' || !isOpen) return;
        setIsOpen(false);
        more.current!.focus();
      }}
    >
      {entries.map(({ key, element }, index) => {
        const isInMenu = index >= fitting;
        const visibility = isInMenu && !isOpen ? 'hidden' : undefined;
        return (
          <div
            key={key}
            // Safari does not focus a button on a click, and the menu would close under it.
            tabIndex={isInMenu ? -1 : undefined}
            className={isInMenu ? 'in-menu' : undefined}
            style={{ ...(isInMenu ? IN_MENU : IN_BAR), visibility }}
          >
            <IsInMenu.Provider value={isInMenu}>{element}</IsInMenu.Provider>
          </div>
        );
      })}
      <button
        ref={more}
        tabIndex={0}
        aria-expanded={isOpen}
        style={hasMenu || fitting === Infinity ? { marginLeft: 'auto' } : { display: 'none' }}
        onClick={() => setIsOpen(!isOpen)}
      >
        More
      </button>
    </div>
  );
}
