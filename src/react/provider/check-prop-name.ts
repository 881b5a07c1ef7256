import { slotError } from '../../registry/check-contribution.js';

/** `Fill` takes `slot` and `Slot` takes `name`, which is easy to mix up. Development only. */
export function checkPropName(
  component: string,
  props: object,
  right: string,
  wrong: string,
): void {
  const { [right]: rightValue, [wrong]: slot } = props as Record<string, unknown>;
  if (rightValue !== undefined || typeof slot !== 'string') return;
  throw slotError(slot, `<${component}> has no \`${wrong}\` prop. Write ${right}="${slot}".`);
}
