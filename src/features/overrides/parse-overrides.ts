import type { SlotOverride } from '../../protocol/public-types.js';
import { isRecord } from '../../shared/value-kinds.js';
import { FIELDS, problemOf } from './read-overrides.js';

/** Something in a stored layout that could not be used. */
export interface OverrideProblem {
  /** What is wrong, and how to fix it. */
  message: string;
  /** The row's place in the input. A problem of the whole input has none. */
  index?: number;
  /** The row as it was given. */
  row?: unknown;
}

/** What `parseOverrides` returns. */
export interface ParsedOverrides {
  /** The good rows. `SlotProvider` always accepts them. */
  overrides: SlotOverride[];
  /** What was left out, and why. */
  problems: OverrideProblem[];
}

const MAX_CHARACTERS = 10_000_000;
const MAX_ROWS = 100_000;
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/**
 * Reads a stored layout, from JSON text or from a parsed value. It never throws: it leaves out what
 * it cannot use, and lists that in `problems`.
 *
 * @example
 * const { overrides, problems } = parseOverrides(localStorage.getItem('layout'));
 */
export function parseOverrides(input: unknown): ParsedOverrides {
  const result: ParsedOverrides = { overrides: [], problems: [] };
  try {
    for (const [index, row] of rowsOf(input).entries()) addRow(result, row, index);
  } catch (error) {
    return { overrides: [], problems: [{ message: messageOf(error) }] };
  }
  return result;
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : 'It could not be read.';
}

function rowsOf(input: unknown): unknown[] {
  const value = (typeof input === 'string' ? parseText(input, 'The layout') : input) ?? [];
  if (!Array.isArray(value)) {
    throw new Error(
      `The layout is of type ${typeof value}, and not a list. Store an array of rows.`,
    );
  }
  if (value.length > MAX_ROWS) {
    throw new Error(`The layout has more than ${MAX_ROWS} rows. Remove some, or split it.`);
  }
  return value;
}

function parseText(text: string, subject: string): unknown {
  if (text.length > MAX_CHARACTERS) {
    throw new Error(`${subject} is longer than ${MAX_CHARACTERS} characters. Store less in it.`);
  }
  // This also takes off a byte-order mark.
  const trimmed = text.trim();
  try {
    return trimmed === '' ? null : JSON.parse(trimmed);
  } catch (error) {
    const problem = `${subject} is not JSON (${messageOf(error)}). Store it with JSON.stringify.`;
    throw new Error(problem, { cause: error });
  }
}

function addRow({ overrides, problems }: ParsedOverrides, row: unknown, index: number): void {
  const report = (problem: string): void => {
    problems.push({ message: `overrides[${index}]: ${problem}`, index, row });
  };
  try {
    const override = (isRecord(row) ? cleanFields(row) : row) as SlotOverride;
    const problem = problemOf(override);
    if (problem) return report(problem);
    const unknown = Object.keys(row as object).filter((name) => !FIELDS.includes(name));
    overrides.push(override);
    for (const name of unknown) {
      report(`\`${name}\` is unknown, and was left out. Use ${FIELDS.join(', ')}.`);
    }
  } catch (error) {
    report(messageOf(error));
  }
}

/** The known fields, with the types that databases and forms give them put right. */
function cleanFields(row: Record<string, unknown>): object {
  const fields = Object.fromEntries(Object.entries(row).filter(([name]) => FIELDS.includes(name)));
  const { order, enabled, meta } = fields;
  if (typeof order === 'string' && DECIMAL.test(order.trim())) fields.order = Number(order);
  if (enabled === 0 || enabled === 1) fields.enabled = enabled === 1;
  if (typeof meta === 'string') fields.meta = parseText(meta, '`meta`');
  return fields;
}
