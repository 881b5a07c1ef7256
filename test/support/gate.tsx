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
