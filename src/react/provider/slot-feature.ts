import { wrongType } from '../../store/check-contribution.js';
import type { Feature } from '../seam.js';
import type { BasicSlotProviderProps, SlotProviderProps } from './provider-props.js';

/** The name of a prop that a provider has only with some feature. */
export type FeatureProp = Exclude<keyof SlotProviderProps, keyof BasicSlotProviderProps>;

/** A feature to list in `createSlotProvider`. `Prop` names the props that it gives the provider. */
export interface SlotFeature<Prop extends FeatureProp = FeatureProp> {
  /** For the type checker only. It does not exist at run time. */
  readonly '~props': readonly Prop[];
}

interface FeatureDefinition {
  readonly name: string;
  /** It wraps the features of a lower rank. */
  readonly rank: number;
  readonly wrappers: readonly Feature[];
}

/** Kept apart from the public values, so that the seam stays private. */
const definitions = /* @__PURE__ */ new WeakMap<object, FeatureDefinition>();

export function defineFeature(name: string, rank: number, wrappers: Feature[]): SlotFeature<never> {
  const feature = { name };
  definitions.set(feature, { name, rank, wrappers });
  return feature as unknown as SlotFeature<never>;
}

/** Each listed feature once, innermost first. It throws for anything that is not a feature. */
export function sortFeatures(features: readonly SlotFeature[]): FeatureDefinition[] {
  const refuse = (name: string, value: unknown, wanted: string): never => {
    throw new TypeError(`createSlotProvider: ${wrongType(name, value, wanted)}`);
  };
  if (!Array.isArray(features)) refuse('features', features, 'a list');
  const wanted = 'a feature from the same copy of the package, such as overridesFeature';
  const listed = Array.from(
    features,
    (feature, index) => definitions.get(feature) ?? refuse(`features[${index}]`, feature, wanted),
  );
  return [...new Set(listed)].sort((a, b) => a.rank - b.rank);
}
