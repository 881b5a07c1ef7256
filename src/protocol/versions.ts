// This folder has all that one copy of the package may touch in another, as when a plugin is bundled
// apart from its host. It changes only by addition. `test/protocol` runs it against the last release.

/** Raise it only if something in `host.ts` has to go or to change shape. */
export const PROTOCOL = 3;

/** Raise it when the host gains something that a plugin's hook cannot do without. */
export const HOST_REVISION = 2;

/** The first revision that has all which is marked "Since 0.4.0". */
export const REVISION_OF_0_4 = 2;

/** Raise it only if something in `store.ts` has to go or to change shape. */
export const STORE_VERSION = 3;

/** @param subject What met the other version, such as `useSlot("toolbar")`. */
export function versionError(subject: string): Error {
  return new Error(
    `${subject} and the rest of the app use versions of react-ordered-slots that differ too much. ` +
      'Install the same version in the host and its plugins.',
  );
}
