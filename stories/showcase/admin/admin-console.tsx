import { lazy, Suspense, useState } from 'react';
import {
  PluginBoundary,
  Slot,
  SlotProvider,
  useHasOutlet,
  usePluginsReady,
  useSlotEntries,
} from 'react-ordered-slots';
import { MemoryRouter, NavLink, Route, Routes } from 'react-router';
import { download, Insights, PageActions, Pages } from './slots.js';

const Dashboard = lazy(() => import('./dashboard.js'));
const Customers = lazy(() => import('./customers.js'));
const Settings = lazy(() => import('./settings.js'));
const Billing = lazy(() => download(400).then(() => import('./billing.js')));
const Reports = lazy(() => import('./reports.js'));

export function AdminConsole() {
  return (
    <MemoryRouter>
      <SlotProvider>
        <Shell />
        <PluginBoundary name="billing">
          <Billing />
        </PluginBoundary>
        <LoadReportsWhenShown />
      </SlotProvider>
    </MemoryRouter>
  );
}

function Shell() {
  const [hasInsights, setHasInsights] = useState(false);
  return (
    <div className="stack">
      <header className="card row">
        <nav className="row">
          <NavLink to="/">Dashboard</NavLink>
          <NavLink to="/customers">Customers</NavLink>
          <NavLink to="/settings">Settings</NavLink>
          {useSlotEntries(Pages).map(({ key, meta }) => (
            <NavLink key={key} to={`/${meta!.path}`}>
              {meta!.title}
            </NavLink>
          ))}
        </nav>
        <div className="row push" role="toolbar" aria-label="Page actions">
          <Slot name={PageActions} />
          <button aria-expanded={hasInsights} onClick={() => setHasInsights(!hasInsights)}>
            Insights
          </button>
        </div>
      </header>
      <main className="stack">
        <Suspense fallback={<small>Loading the page…</small>}>
          <Routes>
            <Route index element={<Dashboard />} />
            <Route path="customers" element={<Customers />} />
            <Route path="settings" element={<Settings />} />
            <Route path="*" element={<PluginPages />} />
          </Routes>
        </Suspense>
      </main>
      {hasInsights && (
        <aside className="card stack" aria-label="Insights">
          <Suspense fallback={<small>Loading insights…</small>}>
            <Slot name={Insights} suspend />
          </Suspense>
        </aside>
      )}
    </div>
  );
}

function PluginPages() {
  const notFound = <p>{usePluginsReady() ? 'There is no such page.' : 'Loading…'}</p>;
  return (
    <Slot name={Pages} fallback={notFound}>
      {(entries) => (
        <Routes>
          {entries.map(({ key, meta, element }) => (
            <Route key={key} path={meta!.path} element={element} />
          ))}
          <Route path="*" element={notFound} />
        </Routes>
      )}
    </Slot>
  );
}

function LoadReportsWhenShown() {
  const isShown = useHasOutlet(Insights);
  const [wasShown, setWasShown] = useState(false);
  if (isShown && !wasShown) setWasShown(true);
  return <PluginBoundary name="reports">{wasShown && <Reports />}</PluginBoundary>;
}
