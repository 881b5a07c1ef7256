type WithMoveBefore = HTMLElement & { moveBefore?(node: Node, child: null): void };

/** Whether the browser can move the node there without reloading its iframes or stopping its media. */
export function canMoveIntact(node: HTMLElement, parent: WithMoveBefore): boolean {
  const areInOneDocument = node.ownerDocument === parent.ownerDocument;
  return !!parent.moveBefore && node.isConnected && parent.isConnected && areInOneDocument;
}

export function moveNode(node: HTMLElement, parent: WithMoveBefore): void {
  if (canMoveIntact(node, parent)) parent.moveBefore!(node, null);
  else parent.append(node);
}
