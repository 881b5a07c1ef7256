import type { MetaSchema, SchemaIssue } from '../../protocol/public-types.js';
import type { AdjustGroups, Options, Store } from '../../protocol/store.js';
import { isRecord, isThenable } from '../../shared/value-kinds.js';
import { warnOnce } from '../../shared/warn-once.js';
import { describeValue } from '../../values/comparers/describe-value.js';
import { slotError } from '../check-contribution.js';
import { winnerOf } from '../id-group.js';
import { mergeMeta } from '../merge-meta.js';

function issuesOf(slot: string, schema: MetaSchema, meta: unknown): readonly SchemaIssue[] {
  const result = schema['~standard'].validate(meta);
  if (!isThenable(result)) return result.issues ?? [];
  result.then(undefined, () => {});
  throw slotError(slot, "its contract's schema is asynchronous. Pass a synchronous one.");
}

function pathOf({ path = [] }: SchemaIssue): string[] {
  return path.map((step) => String(typeof step === 'object' ? step.key : step));
}

function isAboutFieldOf(meta: object, issue: SchemaIssue): boolean {
  const [field] = pathOf(issue);
  return field !== undefined && Object.hasOwn(meta, field);
}

function describe(issue: SchemaIssue): string {
  return `\`${['meta', ...pathOf(issue)].join('.')}\` does not fit the slot's contract: ${issue.message}`;
}

/** Throws if the contributor's `meta` is wrong. One that inherits answers only for its own fields. */
export function checkMeta(slot: string, schema: MetaSchema, { meta, inheritMeta }: Options): void {
  if (inheritMeta && meta === undefined) return;
  const issue = issuesOf(slot, schema, meta).find(
    (each) => !inheritMeta || !isRecord(meta) || isAboutFieldOf(meta, each),
  );
  if (issue) throw slotError(slot, describe(issue));
}

/** Withdraws each entry whose `meta` is wrong once it has inherited. */
export function withdrawWrongGroups(store: Store, slot: string, schema: MetaSchema): AdjustGroups {
  return (_, groups) => {
    for (const group of groups) {
      const { options, members, isWithdrawn } = group;
      if (isWithdrawn || !options.inheritMeta || !winnerOf(group).render) continue;
      const [issue] = members.some(({ isStandIn }) => isStandIn)
        ? []
        : issuesOf(slot, schema, options.meta);
      if (!issue) continue;
      group.isWithdrawn = group.breaksContract = true;
      // By itself, it may only be waiting for what it wraps.
      if (process.env.NODE_ENV !== 'production' && members.length > 1) {
        warnOnce(
          store,
          `Slot "${slot}": the entry ${describeValue(options.id)} does not show. With what it inherits, ${describe(issue)}`,
        );
      }
    }
  };
}

/** Merges the fields of a stored `meta` that fit. */
export function mergeStoredMeta(
  store: Store,
  slot: string,
  schema: MetaSchema,
  meta: unknown,
  stored: object,
): unknown {
  const merge = (fields: object): object => mergeMeta(meta, fields);
  const fits = (fields: object): boolean => issuesOf(slot, schema, merge(fields)).length === 0;
  const issues = issuesOf(slot, schema, merge(stored));
  if (issues.length === 0) return merge(stored);

  const wrong = new Set(issues.map((issue) => pathOf(issue)[0]));
  const others = Object.entries(stored).filter(([name]) => !wrong.has(name));
  // A strict schema refuses an unknown field, and may not say which. Without `meta`, nothing can be told.
  const kept =
    meta === undefined || fits(Object.fromEntries(others))
      ? others
      : others.filter((field) => fits(Object.fromEntries([field])));
  if (process.env.NODE_ENV !== 'production' && kept.length < Object.keys(stored).length) {
    const issue = issues.find((each) => isAboutFieldOf(stored, each)) ?? issues[0]!;
    warnOnce(store, `Slot "${slot}": a field of a stored row is ignored. Its ${describe(issue)}`);
  }
  const fields = Object.fromEntries(kept);
  return meta === undefined || fits(fields) ? merge(fields) : meta;
}
