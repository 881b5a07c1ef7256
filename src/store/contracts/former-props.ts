import type { ReactNode } from 'react';
import type { OutletContext, PortalOutlet } from '../../protocol/host.js';
import type { RenderCallback, RenderContext } from '../../protocol/public-types.js';
import type { Options } from '../../protocol/store.js';
import { OUTLET } from '../../protocol/symbols.js';

type Convert = (props: never) => object;

/** Gives callbacks the props that a slot had under one former name. */
export class FormerProps {
  /** The contract's function, which a hot reload may replace. */
  convert: Convert;
  /** For props that old code has passed, what it meant them to be. */
  readonly #given = new WeakMap<object, object>();
  /** Each result is kept, because a new callback means a new render. A result adapts to itself. */
  readonly #adapted = new WeakMap<object, object>();

  constructor(convert: Convert) {
    this.convert = convert;
  }

  /** For an outlet of the former name, whose props are the old ones already. */
  adaptOutlet(outletProps: { name: string; props?: object }): { name: string } {
    const props = { ...outletProps.props };
    this.#given.set(props, props);
    return this.#once(outletProps, { ...outletProps, props });
  }

  adaptOptions(options: Options): Options {
    const { when } = options;
    if (typeof when !== 'function') return options;
    return { ...options, when: this.#once(when, (props: object) => when(this.#read(props))) };
  }

  adaptRender(render: RenderCallback<never>): RenderCallback<never> {
    return this.#once(render, (props: object, context: RenderContext<never>) => {
      const oldProps = this.#read(props);
      const renderReplaced = (passed: object): ReactNode => {
        const merged = { ...props, ...passed };
        this.#given.set(merged, { ...(oldProps as object), ...passed });
        return context.renderReplaced(merged as never);
      };
      return render(oldProps, { ...context, renderReplaced });
    });
  }

  /** A `PortalFill` contributes a placeholder, and passes its own callback to the outlet later. */
  adaptPlaceholder(render: RenderCallback<never>): RenderCallback<never> {
    return this.#once(render, (props: never, context: RenderContext<never>) => {
      const outlet = (context as OutletContext)[OUTLET];
      const adapted: PortalOutlet = this.#once(outlet, {
        mountOrder: outlet.mountOrder,
        renderPortal: (content) =>
          outlet.renderPortal({
            ...content,
            render: content.render && this.adaptRender(content.render),
          }),
      });
      return render(props, { ...context, [OUTLET]: adapted } as OutletContext);
    });
  }

  #read(props: object): never {
    return (this.#given.get(props) ?? this.convert(props as never)) as never;
  }

  #once<Value extends object>(original: Value, adapted: NoInfer<Value>): Value {
    if (!this.#adapted.has(original)) this.#adapted.set(original, adapted).set(adapted, adapted);
    return this.#adapted.get(original) as Value;
  }
}
