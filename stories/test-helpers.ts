import { expect, waitFor, within } from 'storybook/test';

/** Waits until the elements of a role, inside `container`, read as given and in that order. */
export function expectTexts(container: HTMLElement, role: string, texts: string[]): Promise<void> {
  const read = () =>
    within(container)
      .queryAllByRole(role)
      .map((each) => each.textContent);
  return waitFor(() => expect(read()).toEqual(texts));
}
