import { useState } from 'react';
import { SortedAction, useSortedAction } from 'react-ordered-slots';
import { Switches } from '../switches.js';

interface Draft {
  title: string;
  steps: string[];
}

const Band = { early: -100, normal: 0, late: 100 };
const onSave = new SortedAction<[Draft]>();

function Step({
  name,
  band,
  run,
}: {
  name: string;
  band: keyof typeof Band;
  run(title: string): string;
}) {
  const handler = (draft: Draft) => {
    draft.title = run(draft.title);
    draft.steps.push(`${name} (${band}): “${draft.title}”`);
  };
  useSortedAction(onSave, handler, Band[band]);
  return null;
}

function validate(title: string) {
  if (!title) throw new Error('The title is empty, so the run stops here.');
  return title;
}

// Mounted in the opposite order to the one they run in.
const steps = {
  Slug: <Step name="Slug" band="late" run={(title) => title.toLowerCase().replaceAll(' ', '-')} />,
  Validate: <Step name="Validate" band="normal" run={validate} />,
  Trim: <Step name="Trim" band="early" run={(title) => title.trim()} />,
};

export function SavePipeline() {
  const [title, setTitle] = useState('  Winter Release ');
  const [log, setLog] = useState(['Nothing is saved yet.']);

  function save() {
    const draft: Draft = { title, steps: [] };
    try {
      onSave.invoke(draft);
      setLog([...draft.steps, 'Saved.']);
    } catch (error) {
      setLog([...draft.steps, String(error)]);
    }
  }

  return (
    <div className="stack">
      <div className="card row">
        <label>
          Title
          <input value={title} onChange={(event) => setTitle(event.target.value)} />
        </label>
        <button className="primary push" onClick={save}>
          Save
        </button>
      </div>
      <Switches legend="Steps" of={steps} />
      <ol className="card list">
        {log.map((line) => (
          <li key={line}>{line}</li>
        ))}
      </ol>
    </div>
  );
}
