const warningsBySubject = /* @__PURE__ */ new WeakMap<object, Set<string>>();

/**
 * Gives each warning once per subject. Callers test for development first, so that bundlers drop
 * the message.
 *
 * @param topic Names a warning whose message can vary.
 */
export function warnOnce(subject: object, message: string, topic: string = message): void {
  const given = warningsBySubject.get(subject) ?? new Set<string>();
  if (!given.has(topic)) console.warn(message);
  warningsBySubject.set(subject, given.add(topic));
}
