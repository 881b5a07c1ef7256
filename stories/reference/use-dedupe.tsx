import { identity, ignoreCase, useDedupe } from 'react-ordered-slots';

export function UseDedupeExample({ words = 'slot Slot fill slot', ignoresCase = true }) {
  const unique = useDedupe(words.split(' '), { comparer: ignoresCase ? ignoreCase : identity });
  return unique.map((word) => (
    <span key={word} className="chip">
      {word}
    </span>
  ));
}
