import { useState } from 'react';
import { SortedAction, useSortedAction } from 'react-ordered-slots';

const onSave = new SortedAction<[steps: string[]]>();

export function UseSortedActionExample({ order = 20 }) {
  const [steps, setSteps] = useState<string[]>([]);
  useSortedAction(onSave, (done) => done.push('Trim'), 10);
  useSortedAction(onSave, (done) => done.push('Validate'), order);
  function save() {
    const done: string[] = [];
    onSave.invoke(done);
    setSteps(done);
  }
  return (
    <>
      <button onClick={save}>Run Trim (10) and Validate ({order})</button>
      <span role="status">{steps.join(', then ')}</span>
    </>
  );
}
