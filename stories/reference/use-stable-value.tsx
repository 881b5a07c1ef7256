import { useReducer, useState } from 'react';
import { useStableValue } from 'react-ordered-slots';

export function UseStableValueExample({ search = 'lamp' }) {
  const [renders, renderAgain] = useReducer((count) => count + 1, 1);
  const query = useStableValue({ search });
  const [seen, setSeen] = useState([query]);
  if (!seen.includes(query)) setSeen([...seen, query]);
  return (
    <>
      <button onClick={renderAgain}>Render again · {renders}</button>
      <span>Distinct objects: {seen.length}</span>
    </>
  );
}
