import { format } from 'node:util';
import { afterEach, beforeEach, expect, vi } from 'vitest';

let messages: string[] = [];
let allowed: RegExp[] = [];

/** Lets matching errors and warnings pass in this test, and returns a reader for them. */
export function allowConsole(pattern: RegExp) {
  allowed.push(pattern);
  return () => messages.filter((message) => pattern.test(message));
}

/** React logs each error that a boundary catches, and React 18 does so twice. */
export function allowCaught(pattern: RegExp) {
  allowConsole(pattern);
  allowConsole(/The above error occurred|the content of a Fill threw on its first render/);
}

export function failOnUnexpectedConsole() {
  beforeEach(() => {
    messages = [];
    allowed = [];
    for (const level of ['error', 'warn'] as const) {
      vi.spyOn(console, level).mockImplementation((...args) => messages.push(format(...args)));
    }
  });
  afterEach(() => {
    vi.restoreAllMocks();
    expect(messages.filter((text) => !allowed.some((pattern) => pattern.test(text)))).toEqual([]);
  });
}
