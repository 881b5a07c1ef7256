// What the kernel and the features know of each other. A feature adds its own fields to a plan, to
// settings and to a view from its own folder, with `declare module`. None of this is public.
import type { EffectCallback, ReactElement, ReactNode, RefObject } from 'react';
import type { Content, ContributionResult, HostParts, PortalOutlet } from '../protocol/host.js';
import type {
  Contribution,
  IdGroup,
  Listener,
  Options,
  Render,
  Snapshot,
} from '../protocol/store.js';
import type { Nesting } from './outlet/nesting.js';
import type { SlotProps } from './outlet/slot-props.js';
import type { SlotProviderProps } from './provider/provider-props.js';
import type { Scope } from './scope.js';
import type { Replaced } from './view/call.js';

/** Wraps the parts that it cares about, as middleware does. `next` has the parts that it wraps. */
export type Feature = (next: Parts) => Partial<Parts>;

/** The steps from a provider to the screen. The kernel has a plain version of each. */
export interface Parts extends HostParts<Scope> {
  /** Gives the scope to the provider's children. */
  useProvider(scope: Scope, props: SlotProviderProps): ReactElement;
  createContributor(scope: Scope, slot: string, key?: string): ComponentContributor;
  useContribution(
    scope: Scope,
    slot: string,
    content: Content,
    options: Options | undefined,
    caller: string,
    key?: string,
  ): ContributionResult & { readonly contribution: Contribution };
  subscribe(scope: Scope, slot: string, listener: Listener): () => void;
  /** Takes the place of the store's snapshot in a render that makes or hydrates HTML. */
  serverSnapshot(scope: Scope, slot: string, outletProps?: OutletProps): Snapshot;
  requestRender: NonNullable<HostParts<Scope>['requestRender']>;
  afterUpdates: NonNullable<HostParts<Scope>['afterUpdates']>;
  /** Whether a chain of updates is going on, although React has nothing urgent to do. */
  chainStatus(scope: Scope): 'paused' | 'over its limit' | undefined;
  useOutlet(scope: Scope, props: OutletProps): ReactElement;
  /** Chooses the plan's groups. `last` is the outlet's last committed plan for the same slot. */
  select(plan: Plan, last: Plan | undefined): void;
  /** Edits the plan after that, and may call hooks. */
  usePlan(plan: Plan, last: Plan | undefined): void;
  /** Whether an outlet has to render again for a change that leaves the slot's entries as they are. */
  affectsPlan(plan: Plan, changed: Contribution): boolean;
  /** Whether an enabled contribution is for an outlet with these props. */
  appliesTo(contribution: Contribution, props: object): boolean;
  /** Puts ties in this order, and returns `true`, unless the provider orders them in another way. */
  reorder(scope: Scope, contributions: readonly Contribution[]): boolean;
  /** Passes on an error of the view's content that is beyond doubt. */
  reportError(view: View, error: unknown, componentStack: string | null | undefined): void;
  instructView(view: View): ViewInstructions;
  /** Puts a view's content in its Suspense boundary. */
  renderContent(view: View, content: ViewContent): ReactElement;
}

/** Runs in a contributing component's reducer, and so while React renders that component. */
export type ContributorUpdate = (contributor: ComponentContributor) => ComponentContributor;

/** One component's contribution to one slot, from its first render until it unmounts. */
export interface ComponentContributor {
  readonly scope: Scope;
  readonly contribution: Contribution;
  /** Returns what to call when the component unmounts. That comes before `hide`, if it is shown. */
  mount(dispatch: (update: ContributorUpdate) => void): () => void;
  /** Called in each commit in which the component rendered, or was shown again. */
  show(content: Content, options: Options): void;
  /** Called when the component is hidden, or unmounts while it is shown. */
  hide(): void;
}

// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- so that features can add to it
export interface OutletProps extends SlotProps {}

/** What one render of an outlet is going to show. */
export interface Plan {
  readonly outletProps: OutletProps;
  snapshot: Snapshot;
  readonly isServerPass: boolean;
  /** Whether Suspense or Activity has hidden the outlet itself. */
  readonly isOutletHidden: boolean;
  settings: OutletSettings;
  groups: readonly IdGroup[];
  /** Whether a group stays in the plan while its contributor is hidden. */
  keepsHiddenContent: boolean;
  /** The outlet's child function. */
  layOut: SlotProps['children'];
  /** Whether the outlet's `fallback` follows the groups, because none of them can be seen. */
  showsFallbackToo: boolean;
  /** Rendered last. */
  trailingNode: ReactNode;
  /** They run as layout effects, after this plan is committed. */
  readonly effects: EffectCallback[];
}

/** What an outlet gives each of its views. A change to any field renders them all again. */
export interface OutletSettings extends Pick<
  SlotProps,
  'errorFallback' | 'loadingFallback' | 'wrapPortal' | 'keepContexts'
> {
  readonly outlet: OutletInstance;
  readonly scope: Scope;
  readonly slot: string;
  readonly props: object;
  readonly isolate: boolean;
  /** Whether content that shows has to go on showing, even if its contributor is now hidden. */
  holdsContent?: boolean;
}

/** What lasts for as long as an outlet does. */
export interface OutletInstance extends PortalOutlet {
  readonly nesting: Nesting;
  readonly cleanUpBoundary: RefObject<UnmountListener | null>;
  /** The settings of its last commit. */
  readonly settings: OutletSettings;
  /** Told of new settings, for the sake of views that the outlet did not render itself. */
  readonly followers: Set<{ catchUpWithOutlet(): void }>;
  rerender(): void;
}

export interface UnmountListener {
  noteUnmount(view: View): void;
  noteMount(view: View): void;
}

/** What renders a view's element. The app may put it anywhere, and a portal puts it in another tree. */
export type PlacedBy = 'the outlet' | 'the app' | 'a portal';

/** One contribution in one outlet. */
export interface View {
  readonly contribution: Contribution;
  readonly settings: OutletSettings;
  /** Whether it shows a `PortalFill`'s content, which is rendered in the contributor's tree. */
  readonly isInPortal: boolean;
  readonly placedBy: PlacedBy;
  /** Whether its content has ever thrown, and so been unmounted. */
  readonly hasFailed?: boolean;
  /** Renders it again if its callback or its instructions have changed. */
  refresh(): void;
}

export interface ViewInstructions {
  /** The callback to use in place of the contribution's latest. */
  readonly render?: Render | undefined;
  /** The element to pass as `replaced`, in place of the latest. */
  readonly replaced?: Replaced;
  /** Keep the last output, whatever changes. A view that has none yet still calls `render`. */
  readonly isPaused?: boolean;
  /** The content is mounted but not visible, so no error fallback may show. */
  readonly isHidden?: boolean;
}

export interface ViewContent {
  /** The element that calls the callback. */
  readonly call: ReactElement;
  /** Rendered next to it, inside the Suspense boundary. */
  readonly sibling?: ReactElement | undefined;
  readonly fallback: ReactNode;
  readonly isHidden: boolean;
  /** Whether a feature relies on that boundary, so that no other may leave it out. */
  readonly needsBoundary?: boolean;
}
