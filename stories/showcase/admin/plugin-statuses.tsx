import type { PluginStatus } from 'react-ordered-slots';

export function PluginStatuses({ plugins }: { plugins: readonly PluginStatus[] }) {
  return (
    <ul className="card list" aria-label="Plugins">
      {plugins.map(({ name, status, error }) => (
        <li key={name}>
          <strong>{name}</strong>{' '}
          {error instanceof Error && <small className="bad">{error.message} </small>}
          <span className="chip push">{status}</span>
        </li>
      ))}
    </ul>
  );
}
