import type { HostParts } from './host.js';

const renamedProps = /* @__PURE__ */ new WeakMap<object, { name: string }>();

/** The same object for the same props, so that an outlet can tell whether its parent has rendered. */
function renamed(props: { name: string }, name: string): { name: string } {
  if (name === props.name) return props;
  if (renamedProps.get(props)?.name !== name) renamedProps.set(props, { ...props, name });
  return renamedProps.get(props)!;
}

/**
 * The parts, with each that takes a slot's name sent where `route` says, under the name that it
 * gives. Every copy of the package calls these, so a plugin needs no rebuild to follow.
 */
export function routeBySlot<Scope, Parts extends HostParts<Scope>>(
  parts: Parts & HostParts<Scope>,
  route: (slot: string) => [parts: HostParts<Scope>, slot: string],
): Parts {
  const routed: Partial<HostParts<Scope>> = {
    useOutlet(scope, props) {
      const [target, name] = route(props.name);
      return target.useOutlet(scope, renamed(props, name));
    },
  };
  for (const part of ['useContribution', 'useEntries', 'readEntries'] as const) {
    routed[part] = (scope: Scope, slot: string, ...rest: unknown[]): never => {
      const [target, name] = route(slot);
      return Reflect.apply(target[part], target, [scope, name, ...rest]) as never;
    };
  }
  return { ...parts, ...routed };
}
