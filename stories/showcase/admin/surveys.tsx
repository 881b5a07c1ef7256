import { Fill } from 'react-ordered-slots';

/** Its title breaks the slot's contract, so it crashes, and nothing else does. */
export default function SurveysPlugin() {
  return (
    <Fill slot="pages" meta={{ path: 'surveys', title: { en: 'Surveys' } }}>
      <p className="card">Nobody sees this page.</p>
    </Fill>
  );
}
