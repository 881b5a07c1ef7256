import { useEffect, useMemo, useRef, useState } from 'react';
import { combineHashes } from 'react-ordered-slots';
import { measureHash } from 'react-ordered-slots/testing';

type Point = [x: number, y: number];

const SIDE = 128;
const points = Array.from({ length: SIDE * SIDE }, (_, at): Point => [
  at % SIDE,
  Math.floor(at / SIDE),
]);

const hashes: Record<string, (point: Point) => number> = {
  'x + y': ([x, y]) => x + y,
  'x ^ y': ([x, y]) => x ^ y,
  'x * y': ([x, y]) => x * y,
  'x + 31 * y': ([x, y]) => x + 31 * y,
  '(x << 16) + y': ([x, y]) => (x << 16) + y,
  'combineHashes(x, y)': ([x, y]) => combineHashes(x, y),
};

/** From deep blue, for a hash that no other point has, to yellow, for one that a whole row's worth share. */
function colourOf(sharers: number): string {
  const heat = Math.min(Math.log(sharers) / Math.log(SIDE), 1);
  return `oklch(${0.35 + heat * 0.55} 0.16 ${270 + heat * 190})`;
}

export function HashCanvas() {
  const [choice, setChoice] = useState('x * y');
  const hash = hashes[choice]!;
  const report = useMemo(() => measureHash(hash, points), [hash]);
  const canvas = useRef<HTMLCanvasElement>(null);

  useEffect(() => {
    const sharers = new Map<number, number>();
    for (const value of points.map(hash)) sharers.set(value, (sharers.get(value) ?? 0) + 1);
    const context = canvas.current!.getContext('2d')!;
    for (const point of points) {
      context.fillStyle = colourOf(sharers.get(hash(point))!);
      context.fillRect(...point, 1, 1);
    }
  }, [hash]);

  return (
    <div className="stack">
      <label>
        Hash
        <select value={choice} onChange={(event) => setChoice(event.target.value)}>
          {Object.keys(hashes).map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </label>
      <div className="card heat">
        <canvas
          ref={canvas}
          width={SIDE}
          height={SIDE}
          role="img"
          aria-label={`Collisions of ${choice}`}
        />
        <ul className="list">
          {Object.entries(report).map(([name, value]) => (
            <li key={name}>
              {name} <strong className="push">{value.toLocaleString('en-US')}</strong>
            </li>
          ))}
        </ul>
      </div>
      <small>Deep blue: no other point has this hash. Yellow: {SIDE} or more share it.</small>
    </div>
  );
}
