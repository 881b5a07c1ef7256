import { lazy, useState, type ComponentType } from 'react';
import { useHasOutlet } from 'react-ordered-slots';
import { download, Insights } from './slots.js';

export interface InstalledPlugin {
  name: string;
  Plugin: ComponentType;
}

const Reports = lazy(() => import('./reports.js'));

function ReportsWhenShown() {
  const isShown = useHasOutlet(Insights);
  const [wasShown, setWasShown] = useState(false);
  if (isShown && !wasShown) setWasShown(true);
  return wasShown && <Reports />;
}

const INSTALLED: InstalledPlugin[] = [
  { name: 'billing', Plugin: lazy(() => download(400).then(() => import('./billing.js'))) },
  { name: 'reports', Plugin: ReportsWhenShown },
  { name: 'initials', Plugin: lazy(() => import('./initials.js')) },
  { name: 'surveys', Plugin: lazy(() => import('./surveys.js')) },
];

/** Stands in for asking a server which plugins this account has. */
export const fetchPlugins = () => download(200).then(() => INSTALLED);
