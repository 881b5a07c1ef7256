import type { StoryContext } from '@storybook/react-vite';
import { expect, waitFor, within } from 'storybook/test';

type PlayFunction<Args> = (context: StoryContext<Args>) => Promise<void>;

/** Waits until the elements of a role, inside `container`, read as given and in that order. */
export function expectTexts(container: HTMLElement, role: string, texts: string[]): Promise<void> {
  const read = () =>
    within(container)
      .queryAllByRole(role)
      .map((each) => each.textContent);
  return waitFor(() => expect(read()).toEqual(texts));
}

/** Storybook would run a play function as its story opens, and readers would see only its end. */
export function inTests<Args = object>(play: PlayFunction<Args>): PlayFunction<Args> | undefined {
  const { playedStories } = globalThis as { playedStories?: string[] };
  if (!playedStories) return undefined;
  return async (context) => {
    await play(context);
    playedStories.push(context.id);
  };
}
