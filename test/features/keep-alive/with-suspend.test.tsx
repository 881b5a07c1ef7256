import { act } from '@testing-library/react';
import { Activity, Suspense } from 'react';
import { Fill, Slot } from 'react-ordered-slots';
import { expect, test } from 'vitest';
import { mount, visibleText } from '../../support/components.js';
import { createGate } from '../../support/gate.js';

test('with keepAlive, `suspend` needs Activity, and content otherwise keeps its own boundary', async () => {
  const { Gate } = createGate();
  const page = (
    <Suspense fallback="skeleton">
      <Slot name="bar" suspend keepAlive loadingFallback="own" />
      <Fill slot="bar" children={<Gate />} />
    </Suspense>
  );
  const view = await act(async () => mount(page));
  expect(visibleText(view.container)).toBe(Activity ? 'skeleton' : 'own');
});
