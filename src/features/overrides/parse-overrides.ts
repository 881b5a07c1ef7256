import type { SlotOverride } from '../../protocol/public-types.js';
import { isRecord } from '../../shared/value-kinds.js';
import { isObject } from '../../values/comparers/identity.js';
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
/** Far less than `JSON.stringify` can write back. */
const MAX_DEPTH = 100;
const MAX_NAMES_IN_A_PROBLEM = 10;
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const TRUE = /^(true|t|1)$/i;
const FALSE = /^(false|f|0)$/i;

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
  if (!Array.isArray(value)) throw new Error(describeNonList(value));
  if (value.length > MAX_ROWS) {
    throw new Error(`The layout has more than ${MAX_ROWS} rows. Remove some, or split it.`);
  }
  return value;
}

function describeNonList(value: unknown): string {
  if (typeof value === 'string' && /^\s*[["]/.test(value)) {
    return 'The layout is JSON text inside JSON text: it was encoded twice. Call JSON.stringify once.';
  }
  const field =
    isRecord(value) &&
    !('slot' in value) &&
    Object.keys(value).find((name) => Array.isArray(value[name]));
  if (field) {
    return `The layout is not a list, but an object that has one in \`${field}\`. Pass that list itself.`;
  }
  return `The layout is of type ${typeof value}, and not a list. Store an array of rows.`;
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

/** A row gives one problem at most. */
function addRow({ overrides, problems }: ParsedOverrides, row: unknown, index: number): void {
  let problem: string | undefined;
  try {
    const override = (isRecord(row) ? cleanFields(row) : row) as SlotOverride;
    const unknown = isRecord(row) ? Object.keys(row).filter((name) => !FIELDS.includes(name)) : [];
    problem = misspellingIn(override, unknown) ?? problemOf(override) ?? storageProblemOf(override);
    if (!problem) overrides.push(override);
    if (unknown.length > 0) problem ??= describeUnknown(unknown);
  } catch (error) {
    problem = messageOf(error);
  }
  if (problem) problems.push({ message: `overrides[${index}]: ${problem}`, index, row });
}

/** Says so if a required field is missing only because of how it is spelt. */
function misspellingIn(override: SlotOverride, unknown: string[]): string | undefined {
  for (const field of ['slot', 'id'] as const) {
    const name = unknown.find(
      (each) => override[field] === undefined && each.trim().toLowerCase() === field,
    );
    if (name)
      return `it has \`${name}\`, and no \`${field}\`. Write each field's name in lower case.`;
  }
  return undefined;
}

function describeUnknown(names: string[]): string {
  const named = names
    .slice(0, MAX_NAMES_IN_A_PROBLEM)
    .map((name) => `\`${name}\``)
    .join(', ');
  const more =
    names.length > MAX_NAMES_IN_A_PROBLEM
      ? ` and ${names.length - MAX_NAMES_IN_A_PROBLEM} more`
      : '';
  const verdict = names.length === 1 ? 'is unknown, and was' : 'are unknown, and were';
  return `${named}${more} ${verdict} left out. Use ${FIELDS.join(', ')}, in lower case.`;
}

/** What would keep the row from being saved again as it is. */
function storageProblemOf(override: SlotOverride): string | undefined {
  if (Math.abs(override.order ?? 0) === Infinity) {
    return '`order` is too large for JSON to hold. Use a finite number.';
  }
  const [field] = Object.entries(override).find(([, value]) => isTooDeep(value)) ?? [];
  return field && `\`${field}\` is nested more than ${MAX_DEPTH} deep. Store flatter data.`;
}

function isTooDeep(value: unknown): boolean {
  let level = [value].filter(isObject);
  for (let depth = 0; depth < MAX_DEPTH && level.length > 0; depth++) {
    level = [...new Set(level.flatMap((each): unknown[] => Object.values(each)))].filter(isObject);
  }
  return level.length > 0;
}

const isBlank = (value: unknown): boolean => typeof value === 'string' && value.trim() === '';

/** The known fields, with the types that databases and forms give them put right. */
function cleanFields(row: Record<string, unknown>): object {
  const fields: Record<string, unknown> = {};
  for (const name of Object.keys(row)) if (FIELDS.includes(name)) fields[name] = row[name];
  const { order, enabled, before, after } = fields;
  for (const name of ['order', 'enabled', 'meta']) if (isBlank(fields[name])) delete fields[name];
  // By itself, empty text may be an id.
  if (before != null && after != null) {
    if (isBlank(before)) delete fields.before;
    if (isBlank(after)) delete fields.after;
  }

  if (typeof order === 'string' && DECIMAL.test(order.trim())) fields.order = Number(order);
  const flag =
    typeof enabled === 'string' || typeof enabled === 'number' ? String(enabled).trim() : '';
  if (TRUE.test(flag) || FALSE.test(flag)) fields.enabled = TRUE.test(flag);
  if (typeof fields.meta === 'string') fields.meta = parseText(fields.meta, '`meta`');
  // PHP writes an empty object as a list.
  if (Array.isArray(fields.meta) && fields.meta.length === 0) delete fields.meta;
  return fields;
}
