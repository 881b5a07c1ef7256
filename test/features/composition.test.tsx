// The recipe in docs/architecture.md. It is for contributors, so this alone reaches into the source.
import { render } from '@testing-library/react';
import { Fill, Slot } from 'react-ordered-slots';
import { expect, test } from 'vitest';
import { SortedOnRead } from '../../src/values/collections/sorted-on-read.js';
import { conditions } from '../../src/builtins/conditions/conditions.js';
import { composeParts } from '../../src/react/kernel-parts.js';
import { useScope } from '../../src/react/provider/use-scope.js';

const limit = (next) => ({
  select(plan, last) {
    next.select(plan, last);
    plan.groups = plan.groups.slice(0, plan.outletProps.limit);
  },
});

test.each([
  ['before', [limit, conditions]],
  ['after', [conditions, limit]],
])('a feature that narrows the plan may be listed %s conditions', (_, features) => {
  const parts = composeParts(features);
  const Provider = (props) => parts.useProvider(useScope(parts, SortedOnRead, props), props);
  const { container } = render(
    <Provider>
      <Slot name="bar" limit={2} />
      {[...'abcd'].map((label) => (
        <Fill key={label} slot="bar" when={() => label !== 'a'} children={label} />
      ))}
    </Provider>,
  );
  expect(container.textContent).toBe('bc');
});
