import { afterEach, expect } from 'vitest';

// This turns the stories' play functions on.
globalThis.playedStories = [];
afterEach(() => expect(globalThis.playedStories.splice(0)).toHaveLength(1));
