import { Suspense } from 'react';
import { Fill } from 'react-ordered-slots';
import { load } from '../load.js';

async function ProjectCrumb() {
  return (
    <Fill slot="breadcrumbs">
      <li>{await load('Project', 300)}</li>
    </Fill>
  );
}

export default function ProjectLayout({ children }) {
  return (
    <>
      <Suspense>
        <ProjectCrumb />
      </Suspense>
      <Suspense>{children}</Suspense>
    </>
  );
}
