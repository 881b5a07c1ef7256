import { useReducer } from 'react';
import { useStableValue } from 'react-ordered-slots';

const objectsSeen: object[] = [];
const numberOf = (value: object) => objectsSeen.indexOf(value) + 1 || objectsSeen.push(value);

export function UseStableValueExample({ search = 'lamp' }) {
  const [renders, renderAgain] = useReducer((count) => count + 1, 1);
  const query = useStableValue({ search });
  return (
    <>
      <button onClick={renderAgain}>Render again · {renders}</button>
      <span>The query is object #{numberOf(query)}, until its search changes.</span>
    </>
  );
}
