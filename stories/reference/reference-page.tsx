import type { StoryObj } from '@storybook/react-vite';
import type { ComponentType } from 'react';
import { expect, waitFor } from 'storybook/test';
import { about, WITH_CONTROLS } from '../about.js';
import { inTests } from '../test-helpers.js';
import type { Reference } from '../../.storybook/read-reference.js';
// @ts-expect-error a Vite plugin makes this from the source's types and JSDoc
import references from 'virtual:reference';

/** JSDoc marks code with backticks. */
const Prose = ({ text }: { text: string }) =>
  text.split('`').map((part, index) => (index % 2 ? <code key={index}>{part}</code> : part));

function Table({ title, rows }: Reference['tables'][number]) {
  return (
    <table className="card reference" aria-label={title}>
      <thead>
        <tr>
          <th>{title}</th>
          <th>Type</th>
          <th>Default</th>
          <th>Meaning</th>
        </tr>
      </thead>
      <tbody>
        {rows.map(({ name, type, defaultValue, meaning }) => (
          <tr key={name}>
            <td data-label={title}>
              <code>{name}</code>
            </td>
            <td data-label="Type">
              <code>{type}</code>
            </td>
            <td data-label="Default">
              <Prose text={defaultValue} />
            </td>
            <td data-label="Meaning">
              <Prose text={meaning} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/**
 * The story of one export: its example, and its tables.
 *
 * @param firstText What the example shows as it opens.
 */
export function pageOf(name: string, Example: ComponentType, firstText: string): StoryObj {
  const { summary, tables } = references[name] as Reference;
  const file = name.replace(/\B[A-Z]/g, '-$&').toLowerCase();
  return {
    parameters: {
      ...WITH_CONTROLS,
      ...about(summary.replaceAll('`', ''), `reference/${file}.tsx`),
    },
    render: (args) => (
      <div className="stack wide">
        <div className="card row" data-testid="example">
          <Example {...args} />
        </div>
        {tables.map((table) => (
          <Table key={table.title} {...table} />
        ))}
      </div>
    ),
    play: inTests(({ canvas }) =>
      waitFor(() => expect(canvas.getByTestId('example')).toHaveTextContent(firstText)),
    ),
  };
}
