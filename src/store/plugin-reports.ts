import type { PluginReport, PluginReports, Store } from '../protocol/store.js';

export const LOADING: PluginReport = { status: 'loading' };

export function reportsOf(store: Store): PluginReports {
  return (store.pluginReports ??= { byName: new Map(), listeners: new Set() });
}

/** @param report `undefined` takes the boundary's report back. */
export function setReport(
  store: Store,
  name: string,
  boundary: object,
  report: PluginReport | undefined,
): void {
  const { byName, listeners } = reportsOf(store);
  const reports = byName.get(name) ?? new Map<object, PluginReport>();
  if (report) reports.set(boundary, report);
  else reports.delete(boundary);
  if (reports.size > 0) byName.set(name, reports);
  else byName.delete(name);
  for (const listener of listeners) listener(name);
  store.notifyObservers();
}

/** A plugin is loading until it has a boundary, and while any of its boundaries is. */
export function reportOf(store: Store, name: string): PluginReport {
  const reports = [...(store.pluginReports?.byName.get(name)?.values() ?? [LOADING])];
  const withStatus = (wanted: string): PluginReport | undefined =>
    reports.find(({ status }) => status === wanted);
  return withStatus('loading') ?? withStatus('crashed') ?? reports[0]!;
}
