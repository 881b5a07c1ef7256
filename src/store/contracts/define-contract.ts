import type { ContractOptions, SlotContract, SlotName } from '../../protocol/public-types.js';
import { CREATE_CONTRACTS } from '../../protocol/symbols.js';
import { isRecord } from '../../shared/value-kinds.js';
import { slotError, wrongType } from '../check-contribution.js';
import { checkSlotName } from '../define-slot.js';
import type { DefinedContract } from './add-contracts.js';
import { createContracts } from './contracts.js';

/**
 * Publishes a slot as part of a host's API: what it is for, what its `meta` has to be, and the names
 * that it used to have. Give the result to the provider's or the registry's `contracts`.
 *
 * @param slot The slot to publish.
 * @param options What to say about it.
 * @returns A contract, for a `contracts` list.
 * @example
 * defineContract(Cards, { meta: z.object({ title: z.string() }), formerNames: { widgets: true } });
 */
export function defineContract<Props = object, Meta = unknown>(
  slot: SlotName<Props, Meta>,
  options: ContractOptions<NoInfer<Props>, NoInfer<Meta>> = {},
): SlotContract {
  checkSlotName(slot);
  const problem = contractProblem(options);
  if (problem) throw slotError(slot, problem);
  const contract: DefinedContract = { ...options, slot, [CREATE_CONTRACTS]: createContracts };
  return contract;
}

function contractProblem(options: ContractOptions<never>): string | undefined {
  if (!isRecord(options as unknown)) return wrongType('options', options, 'an object');
  const { description = '', meta, formerNames = {} } = options;
  if (typeof description !== 'string') return wrongType('description', description, 'a string');
  if (meta !== undefined && !meta?.['~standard'])
    return wrongType('meta', meta, 'a Standard Schema');
  const isRight =
    isRecord(formerNames) &&
    Object.values(formerNames).every((each) => each === true || typeof each === 'function');
  return isRight
    ? undefined
    : '`formerNames` is wrong. Pass { oldName: true }, or a function of the props for `true`.';
}
