const warnedAbout = /* @__PURE__ */ new WeakSet<object>();

/** Warns once per subject. Callers test for development first, so that bundlers drop the message. */
export function warnOnce(subject: object, message: string): void {
  if (!warnedAbout.has(subject)) console.warn(message);
  warnedAbout.add(subject);
}
