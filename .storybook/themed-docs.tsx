import { DocsContainer, type DocsContainerProps } from '@storybook/addon-docs/blocks';
import { useEffect, useState, type PropsWithChildren } from 'react';
import { GLOBALS_UPDATED } from 'storybook/internal/core-events';
import { Scheme } from '../stories/scheme.js';
import { keepReadingPlace } from './reading-place.js';
import { themeOf } from './theme.js';

type Update = { globals: { scheme: string } };

/** Has the introduction and the manual follow the toolbar's colour scheme, as stories do. */
export function ThemedDocs({ context, children }: PropsWithChildren<DocsContainerProps>) {
  const { channel } = context;
  const [scheme, setScheme] = useState<string>(() => context.store.userGlobals.get().scheme);
  useEffect(() => {
    const follow = ({ globals }: Update) => setScheme(globals.scheme);
    channel.on(GLOBALS_UPDATED, follow);
    return () => channel.off(GLOBALS_UPDATED, follow);
  }, [channel]);
  useEffect(keepReadingPlace, [context]);
  return (
    <Scheme.Provider value={scheme}>
      <DocsContainer context={context} theme={themeOf(scheme)}>
        {children}
      </DocsContainer>
    </Scheme.Provider>
  );
}
