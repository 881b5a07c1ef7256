import { useState } from 'react';
import { naturalOrder, reversed, SortedSet } from 'react-ordered-slots';

const START = Object.entries({ Otters: 42, Herons: 38, Lynxes: 35, Badgers: 35, Wrens: 21 });

export function Leaderboard() {
  // Highest score first, and ties by name.
  const [board] = useState(
    () => new SortedSet(START, { compare: reversed(naturalOrder), tiebreak: naturalOrder }),
  );
  const [rows, setRows] = useState(() => board.slice(0, 10));
  const [news, setNews] = useState('Award some points.');

  function award(team: string) {
    const score = board.increment(team, 5);
    setNews(`${team} have ${score} points, and rank ${board.rankOf(team)! + 1} of ${board.size}.`);
    setRows(board.slice(0, 10));
  }

  return (
    <div className="stack">
      <ol className="card list">
        {rows.map(([team, score], rank) => (
          <li key={team}>
            <span className="chip">{rank + 1}</span>
            <strong>{team}</strong>
            <span className="push">{score}</span>
            <button aria-label={`+5 for ${team}`} onClick={() => award(team)}>
              +5
            </button>
          </li>
        ))}
      </ol>
      <small role="status">{news}</small>
    </div>
  );
}
