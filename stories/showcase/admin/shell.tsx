import { lazy, Suspense, useState } from 'react';
import {
  Fill,
  PluginBoundary,
  Slot,
  usePlugins,
  useSlotData,
  useSlotEntries,
} from 'react-ordered-slots';
import { NavLink, Route, Routes, useLocation, useNavigate } from 'react-router';
import { CommandPalette } from './command-palette.js';
import { PluginStatuses } from './plugin-statuses.js';
import { Commands, Crumbs, Insights, PageActions, Pages } from './slots.js';

const Dashboard = lazy(() => import('./dashboard.js'));
const Customers = lazy(() => import('./customers.js'));
const Settings = lazy(() => import('./settings.js'));

const OWN_PAGES = [
  { path: '', title: 'Dashboard' },
  { path: 'customers', title: 'Customers' },
  { path: 'settings', title: 'Settings' },
  { path: 'plugins', title: 'Plugins' },
];

const PAGE_FAILED = (
  <p className="card row" role="alert">
    This page could not be shown. <button onClick={() => location.reload()}>Reload</button>
  </p>
);

/** @param pluginNames `undefined` while the list is being fetched. */
export function Shell({ pluginNames }: { pluginNames: string[] | undefined }) {
  const { isReady, plugins } = usePlugins(pluginNames, { timeout: 10_000 });
  const pluginPages = useSlotEntries(Pages).map(({ meta }) => meta!);
  const [company, setCompany] = useState('Atlas');
  const [hasInsights, setHasInsights] = useState(false);
  const { pathname } = useLocation();
  return (
    <>
      <header className="card row">
        <nav className="row" aria-label="Pages">
          {[...OWN_PAGES, ...pluginPages].map((page) => (
            <PageLink key={page.path} {...page} />
          ))}
        </nav>
        <div className="row push" role="toolbar" aria-label="Page actions">
          <Slot name={PageActions} />
          <button aria-expanded={hasInsights} onClick={() => setHasInsights(!hasInsights)}>
            Insights
          </button>
        </div>
      </header>
      <CommandPalette />
      <ol className="row crumbs" aria-label="Breadcrumbs">
        <li>{company}</li>
        <Slot name={Crumbs}>
          {(entries) => entries.map(({ key, element }) => <li key={key}>{element}</li>)}
        </Slot>
      </ol>
      <main className="stack">
        {/* A page that crashes, or fails to download, takes nothing else with it. */}
        <PluginBoundary
          name={pathname}
          errorFallback={PAGE_FAILED}
          loadingFallback={<small>Loading the page…</small>}
        >
          <Routes>
            <Route index element={<Dashboard />} />
            <Route path="customers" element={<Customers />} />
            <Route path="settings" element={<Settings company={company} onSave={setCompany} />} />
            <Route path="plugins" element={<PluginStatuses plugins={plugins} />} />
            <Route path="*" element={<PluginPages isReady={isReady} />} />
          </Routes>
        </PluginBoundary>
      </main>
      {hasInsights && (
        <aside className="card stack" aria-label="Insights">
          <Suspense fallback={<small>Loading insights…</small>}>
            <Slot name={Insights} suspend />
          </Suspense>
        </aside>
      )}
    </>
  );
}

/** A page's link, its command and, while it is open, its crumb. */
function PageLink({ path, title }: { path: string; title: string }) {
  const navigate = useNavigate();
  const isOpen = useLocation().pathname === `/${path}`;
  useSlotData(Commands, { title: `Go to ${title}`, onRun: () => navigate(`/${path}`) });
  return (
    <>
      <NavLink to={`/${path}`}>{title}</NavLink>
      <Fill slot={Crumbs} enabled={isOpen}>
        {title}
      </Fill>
    </>
  );
}

/** A deep link arrives before the plugin that has its page, so "not found" waits for them all. */
function PluginPages({ isReady }: { isReady: boolean }) {
  const notFound = <p>{isReady ? 'There is no such page.' : 'Loading…'}</p>;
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
