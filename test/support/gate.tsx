/** A component that suspends until `open` is called, and then shows its children. */
export function createGate(isOpen = false) {
  let open;
  const opened = new Promise<void>((resolve) => {
    open = () => {
      isOpen = true;
      resolve();
      return opened;
    };
  });
  function Gate({ children = null }) {
    if (!isOpen) throw opened;
    return children;
  }
  return { Gate, open };
}

/** A gate that starts to open when it first renders, as `lazy` starts to load, and so always suspends. */
export function createLazy(schedule = setTimeout) {
  const { Gate, open } = createGate();
  let isLoading = false;
  return function Lazy(props) {
    if (!isLoading) schedule(open);
    isLoading = true;
    return Gate(props);
  };
}
