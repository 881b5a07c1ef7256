// The one file of the kernel that names the features, and only by their types.
import type { ChainsState } from '../builtins/chains/chains.js';
import type { OverridesState } from '../features/overrides/overrides.js';
import type { ServerRecord } from '../features/server/record/server-record.js';
import type { TreeOrderState } from '../features/tree-order/tree-order-contributor.js';
import type { SharedScope } from '../protocol/host.js';
import type { ErrorHandler } from '../protocol/public-types.js';
import type { Subscribable } from '../shared/subscribable.js';
import type { ErrorFallback } from './provider/provider-props.js';
import type { Parts } from './seam.js';

/**
 * What a provider shares with its subtree, beside the fields of `SharedScope`. They seldom change,
 * because a new context value makes React drop the HTML that it has yet to hydrate.
 */
export interface Scope extends SharedScope {
  readonly parts: Parts;
  readonly onError: Subscribable<ErrorHandler | undefined>;
  readonly errorFallback: Subscribable<ErrorFallback>;
  readonly autoRetry: Subscribable<boolean>;
  /** Whether the provider's first render made or hydrated HTML. */
  readonly isServerRendered: boolean;
  readonly supportsActivity: boolean;

  // Each of the rest belongs to one feature, which alone reads it.

  readonly chains?: ChainsState;
  /** For `suspend`. */
  readonly rerenderProvider?: () => void;
  readonly overrides?: OverridesState;
  /** For `transition`: has each outlet that lags show these plugins' contributions at once. */
  readonly laggingOutlets?: Set<(plugins: readonly string[]) => void>;
  /** Present under `ties="tree"`. */
  readonly treeOrder?: TreeOrderState | undefined;
  /** Present if the provider was rendered on the server, or hydrated. */
  readonly serverRecord?: ServerRecord | undefined;
}
